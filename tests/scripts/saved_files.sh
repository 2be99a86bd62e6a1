#!/usr/bin/env bash
# Files as people really save them: each form gives the same results, each fault a message, and seeds stay whole.
source "$(dirname "$0")/../support/script.sh"

TOP_SEED=18446744073709551615
QUICK=(--threads 1 --set room_generations=1)

mkdir plain
cp -r "$TESTS/../data" plain/data
cd plain
find data/recipes -type f ! -name quest.json ! -name citadel.json ! -name mimic.json ! -name caves.json -delete
# The accents show that text is decoded. They are in no name that the capitals below would have to match.
sed -i 's/"Ansa"/"Zoë"/' data/heroes.json
sed '0,/"version": 1/s//"version": 1, "author": "Zoë"/' "$TESTS/levels/duel.json" >level.json
cp "$TESTS/kept/version-1/"{quest.code,settings.json} .
expect 0 "" convert level.json level.tmj
expect 0 "" bot --level level.json --seeds $TOP_SEED..$TOP_SEED --data data --out .
mv ./*.jsonl run.jsonl
jq '{format: "evodelve-layout", version, width, height, rooms}' "$TESTS/levels/ok-two-keys.json" >layout.json
printf '%s\n' "Runs=1" "InputPath=layout.json" "BranchCount=1" "BranchRatio=0.25" "PartySize=3" "Runpath=résultats" >phase.txt
cd ..
mapfile -t files < <(cd plain && find . -name '*.json' -o -name '*.jsonl' -o -name '*.tmj' -o -name '*.code' -o -name '*.txt')

# What the files of the current folder give.
results() {
    local run=("$EVODELVE" --data data)
    "${run[@]}" check settings.json layout.json data/placement/paper.json data/grammars/rivals.json data/recipes/*.json &&
        "${run[@]}" metrics quest.code level.tmj &&
        "${run[@]}" gen --seed 1 --recipe quest "${QUICK[@]}" --set layouts=1 &&
        "${run[@]}" gen --seed 1 --recipe citadel "${QUICK[@]}" --set generations=100 --set population=40 &&
        "${run[@]}" gen --seed 1 --recipe mimic "${QUICK[@]}" --set generations=0 --set population=8 --set samples=1 &&
        "${run[@]}" bot --level level.json --seeds 1..1 --out logs && cat logs/* &&
        "${run[@]}" replay --verify run.jsonl &&
        "${run[@]}" report run.jsonl --out report.csv && cat report.csv &&
        "${run[@]}" phase -sa -config phase.txt --seed 1 >/dev/null && cat résultats/sa-1/{config.txt,run-1/level.json}
}

# Each form is a filter, and is given the file's name.
marked() { printf '\xef\xbb\xbf' && cat; }
utf16_little() { marked | iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { marked | iconv -f UTF-8 -t UTF-16BE; }
notepad() { sed 's/$/\r/' | head -c -2 | iconv -f UTF-8 -t WINDOWS-1252; }
spaced() {
    case $1 in
    *.json) sed -E 's/"([^"]+)"/"  \1  "/g' ;;
    *.txt) sed 's/=/ = /; s/0\.25/0,25/; s/$/ # why/; 1i ; A comment' ;;
    *) cat ;;
    esac | sed 's/^/\n \t/; s/$/ \n/'
}
capitals() {
    case $1 in
    *.code | *.tmj) cat ;; # one is a cipher, and the other's keys are Tiled's
    *.txt) sed -E 's/^[^=]*/\U&/' ;;
    *templates.json) sed -E 's/"[a-z][a-z-]+"/\U&/g' ;;                  # not its grids
    *grammars*) sed -E 's/"[a-z_]+":/\U&/g; s/:(Start|entrance)/\U&/g' ;; # Room and room are two symbols
    *) tr '[:lower:]' '[:upper:]' | sed 's/TRUE/true/g; s/FALSE/false/g; s/NULL/null/g' ;;
    esac
}

# same_results FOLDER: but for letter case and spaces, which free text keeps.
same_results() {
    (cd "$1" && results) >"$1.out" 2>"$1.err" || fail "$1: $(<"$1.err")"
    [[ ! -s $1.err ]] || fail "$1: $(<"$1.err")"
    tr -d ' ' <"$1.out" | tr '[:upper:]' '[:lower:]' >"$1.same"
    diff <(tr , '\n' <reference.same) <(tr , '\n' <"$1.same") >&2 || fail "$1 gives other results"
}

export LC_ALL=C
cp -r plain reference
same_results reference
grep -q "Zoë" reference.out || fail "the accents do not reach the results"
for form in marked utf16_little utf16_big notepad spaced capitals; do
    cp -r plain $form
    for file in "${files[@]}"; do $form "$file" <"plain/$file" >"$form/$file"; done
    [[ $form != capitals ]] || mv $form/data/heroes.json $form/data/Heroes.JSON
    same_results $form
done

# Turkish has a decimal comma, and its small I has no dot.
mkdir locales
localedef -i tr_TR -f ISO-8859-9 locales/tr_TR || fail "the package locales is missing"
cp -r capitals turkish
rm -r turkish/{logs,résultats}
printf '#!/bin/sh\nLOCPATH="%s" LC_ALL=tr_TR exec "%s" "$@"\n' "$SCRATCH/locales" "$EVODELVE" >in_turkish
chmod +x in_turkish
[[ $(env LOCPATH="$SCRATCH/locales" LC_ALL=tr_TR locale decimal_point) == , ]] || fail "the locale is not in force"
EVODELVE=$SCRATCH/in_turkish same_results turkish

# FILE | a change, for sed | what the message says after the file's name
while IFS='|' read -r file change message; do
    sed -E "$change" "plain/$file" >bad.json
    ! cmp -s "plain/$file" bad.json || fail "$change does not change $file"
    expect 1 "bad.json: " check bad.json
    grep -qE -- "$message" stderr || fail "$file, $change: $(<stderr)"
done <<'TABLE'
level.json|s/"width"/"widht"/|unknown key "widht"; did you mean "width"
level.json|s/"author"/"WIDTH "/|the key "width" appears twice, as letter case does not count; keep one
level.json|s/"author": "Zoë"/"  menace  ": 0/|menace: expected a whole number from
level.json|s/"author": "Zoë"/"origin": {"seed": 7}/|origin: expected the seed in quotes
data/rules.json|s/"menaces": .*\]/&,/|line [0-9]+, column [0-9]+: a comma with nothing after it; remove it
data/rules.json|s/"floors": 6/"floors": 0/|floors: expected a whole number from 1 to
data/rules.json|s/"floors": 6/"floors":\xc2\xa06/|line 4, column 12: a no-break space
data/rules.json|s/"floors": 6/"floors": "6"/|floors: expected a whole number from 1 to 12 without quotes
data/perks.json|s/Hardy/\xd1\xe8\xeb\xe0/|line 5: the text is neither UTF-8 nor Windows-1252
data/heroes.json|s/Brann/Br\xe4nn/|line 5: the text is neither UTF-8 nor Windows-1252
data/monsters.json|s/"boss": true/"boss": True/|line [0-9]+.*write true, false and null in small letters
data/monsters.json|s/"flees_for"/"flee_for"/|species: entry 1: unknown key "flee_for"; did you mean "flees_for"
data/recipes/caves.json|s/"stage": "cellular"/&, "alive_chance": 0,5/|line [0-9]+.*write decimals with a point
data/recipes/quest.json|s,grammars/,grammars\\,|line 9.*a lone backslash
data/recipes/quest.json|s/"loops": 3/"loops": 21/|layout: loops: expected a whole number from 0 to 20, found 21
data/grammars/quest.json|s/:Room/:ROOM/|unknown symbol "ROOM"; did you mean
layout.json|0,/^      [0-9]+/s//      -1/|rooms: row 1, column 1: expected a whole number
settings.json|s/"version": ?1/&, "volume": 101/|volume: expected a whole number from 0 to 100
TABLE

# Faults that every kind of JSON file can have.
mapfile -t documents < <(cd plain && find . -name '*.json')
while IFS='|' read -r change message; do
    rm -rf bad && cp -r plain bad
    (cd bad && sed -i -E "0,/\"version\": ?1/s//$change/" "${documents[@]}")
    expect 1 "" check "${documents[@]/#/bad/}"
    (($(grep -c "bad/.*json: .*$message" stderr) == ${#documents[@]})) || fail "$change: $(cat stdout stderr)"
done <<'TABLE'
"version": 2|version: 2 is newer than this program reads (1); update Evodelve
&, "Version": 1|the key "Version" appears twice
&, "verison": 1|unknown key "verison"; did you mean "version"
TABLE

sed 's/"moss"/"mos"/' plain/data/recipes/caves.json >theme.json
expect 0 ": ok" check theme.json
grep -q 'theme.json: themes: unknown value "mos"; did you mean "moss"' stderr || fail "a misspelt theme went unnoticed"

expect 1 "replay --verify" check plain/run.jsonl

# A seed that a double would round, wherever it goes.
has_seed() { grep -qF "$TOP_SEED" "$1" || fail "$1 lost the seed"; }
expect 0 "" gen --recipe blocks "${QUICK[@]}" --seeds 18446744073709551614..$TOP_SEED --out top
! cmp -s <(jq .rooms top/*4.json) <(jq .rooms top/*5.json) || fail "the last bit of a seed does not count"
expect 0 "" gen --recipe blocks "${QUICK[@]}" --seed $TOP_SEED --out top.json
cmp top.json top/$TOP_SEED.json || fail "a seed and a range differ"
for ending in code tmj; do
    expect 0 "" convert top.json top.$ending
    expect 0 "" convert top.$ending $ending.json
    has_seed $ending.json
done
has_seed plain/run.jsonl
has_seed reference/report.csv
expect 0 "\"seed\":\"$TOP_SEED\"" experiment mission --seed $TOP_SEED
cd plain
expect 0 "\"seed\":\"$TOP_SEED\"" phase -sa -config phase.txt --seed $TOP_SEED
has_seed résultats/sa-1/config.txt
has_seed résultats/sa-1/runs.csv
