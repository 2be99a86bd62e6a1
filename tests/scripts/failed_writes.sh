#!/usr/bin/env bash
# A command that cannot write says so, leaves no part of a file, and harms no file that was there.
source "$(dirname "$0")/../support/script.sh"
level=$TESTS/kept/version-1/quest.json
other=$TESTS/levels/ok-five-rooms.json
program=$EVODELVE

# The message goes through a pipe, which has no limit on its size.
cramped() {
    { (ulimit -f "$kibibytes" && exec "$program" "$@" >/dev/null) 2>&1 | cat >&2; }
}

list_files() {
    find out -type f -exec cksum {} + | sort
}

# changes_nothing KIBIBYTES ARGUMENT...: with no file allowed past that size, the command fails cleanly.
changes_nothing() {
    local kibibytes=$1 before
    shift
    before=$(list_files)
    EVODELVE=cramped expect 1 "File too large" "$@"
    [[ $(list_files) == "$before" ]] || fail "evodelve $* changed files: $(diff <(echo "$before") <(list_files))"
}

# holds KIBIBYTES ARGUMENT...: both where the command has never written, and over its own earlier files.
holds() {
    rm -rf out && mkdir out
    changes_nothing "$@"
    expect 0 "" "${@:2}"
    # No two runs then give the same bytes, so a replaced file shows.
    find out -type f -exec sh -c 'echo >>"$1"' mark {} \;
    changes_nothing "$@"
}

holds 1 gen --recipe crypt --seed 1 --out out/level.json
holds 1 gen --recipe crypt --seeds 1..3 --out out/levels
for ending in json tmj txt png; do holds 1 convert "$level" "out/level.$ending"; done
holds 0 convert "$level" out/level.code
holds 12 bot --seeds 1..2 --mode classic --level "$other" --out out/runs
holds 1 report "$TESTS/kept/version-1" --out out/report.html
holds 0 report "$TESTS/kept/version-1" --out out/report.csv
holds 0 experiment mission --seed 1 --out out/mission
printf 'Runs=1\nPopsize=2\nRunpath=out\n' >config.txt
holds 0 phase -la --seed 1 -config config.txt

# A map and its picture are replaced together, even if only the map is too large.
jq '.notes = "x" * 900000' "$other" >wordy.json
holds 800 convert wordy.json out/level.tmj

# A command that fails after some files keeps those, each whole.
rm -rf out && mkdir out
kibibytes=4 EVODELVE=cramped expect 1 "File too large" phase -la --seed 1 -config config.txt
mv out cut
expect 0 "" phase -la --seed 1 -config config.txt
[[ -s cut/la-1/config.txt ]] || fail "phase failed before its first file"
while read -r file; do
    cmp "cut/$file" "out/$file" || fail "phase left $file, which is not whole"
done < <(cd cut && find . -type f)

# Bad input harms no output either.
echo '{' >broken.json
expect 0 "" convert "$other" out/level.json
cp "$TESTS/kept/README.md" out/report.csv
before=$(list_files)
expect 1 "broken.json" convert broken.json out/level.json
expect 1 "broken.json" gen --recipe ./broken.json --out out/level.json
expect 1 "broken.json" bot --level broken.json --out out
expect 1 "no run to report on" report broken.json --out out/report.csv
expect 1 "broken.json" experiment mission --set grammar=./broken.json --out out
expect 1 "broken.json" phase -la -config broken.json
[[ $(list_files) == "$before" ]] || fail "bad input changed files"
