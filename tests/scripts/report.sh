#!/usr/bin/env bash
# The command report, on the logs of bots.
source "$(dirname "$0")/../support/script.sh"

mkdir data
jq '.floors = 2' "$TESTS/../data/rules.json" >data/rules.json
for persona in tactician random; do
    expect 0 '"floors"' bot --data data --recipe vaults --mode campaign --no-tuning --difficulty hard \
        --persona $persona --seeds 1..2 --out logs/$persona
    cat stdout >>results
done

# Each floor is as the bot command counted it. Killers and notes, which may hold commas, come later in a row.
expect 0 '' report logs/tactician logs/random logs/random/*-1.jsonl --out floors.csv
jq -r '. as $run | .floors[] | [$run.seed, $run.persona, $run.outcome, .recipe, .turns, .deaths, .kills] | join(",")' \
    results >wanted
tail -n +2 floors.csv | tr -d '"' | cut -d, -f3,5,10,13,17,20,21 | diff wanted - || fail "the floors differ"

expect 0 '' report "$SCRATCH/logs" --threads 1 --out one.html
for persona in tactician random; do
    tally=$(jq -rs --arg persona $persona 'map(select(.persona == $persona).outcome) as $all |
        ["won", "lost"] | map(. as $outcome | "<td>\($all | map(select(. == $outcome)) | length)</td>") | add' results)
    grep -q "<b>$persona bot</b>.*</th>$tally" one.html || fail "$persona's wins and losses are not $tally"
done

# Neither the threads nor today's data change a report.
jq '.species |= (map(.name = "Renamed") | reverse)' "$TESTS/../data/monsters.json" >data/monsters.json
expect 0 '' report logs --threads 3 --data data --out three.HTML
cmp one.html three.HTML || fail "the same logs give two pages"

while read -r colour; do
    grep -q "RGB(0x${colour#\#})" "$TESTS/../src/render/palette.h" || fail "$colour is not in the palette"
done < <(grep '^:root' one.html | grep -oE '#[0-9a-f]{6}')

# Bad files are named, and stop nothing.
echo 'hello' >'logs/=<i>.jsonl'
{ head -n 50 logs/random/*-1.jsonl && printf '{"type":"ev'; } >logs/cut.jsonl
ln -s nowhere logs/gone.jsonl
ln -s .. logs/random/circle
mkfifo logs/pipe.jsonl
expect 0 '' report "$SCRATCH/logs" --out bad.html
for name in '=<i>' cut gone pipe; do
    grep -qF "$name.jsonl: " stderr || fail "$name is not named in: $(cat stderr)"
done
grep -q 'cut.jsonl: line .* is cut short' stderr || fail "the cut is not told"
grep -qF '<b>=&lt;i&gt;.jsonl</b> <span class=tag>left out' bad.html || fail "the page does not name the bad file"
if grep -qE "$SCRATCH|https?:|<script" bad.html; then fail "the page holds a path, an address or a script"; fi

mkdir empty
expect 1 'no run to report on' report empty 'logs/=<i>.jsonl' --out none.html
expect 1 'missing: cannot read' report logs missing --out none.html
expect 1 'cannot write' report logs --out missing/none.html
expect 2 '.html or .csv' report logs --out none.txt
expect 2 '--out' report logs
[[ ! -e none.html ]] || fail "a failed report left a file"
