#!/usr/bin/env bash
# Levels and recipes carry their floor, and runs begin and end where they are told to.
source "$(dirname "$0")/../support/script.sh"

holds() { jq -e -s "$1" "${@:2}" >/dev/null || fail "not so in ${*:2}: $1"; }

mkdir -p user/recipes
jq '.depth = 3 | .name = "cellars" | .about = "Damp."' "$TESTS/recipes/quick.json" >user/recipes/cellars.json
expect 0 '"depth":3' gen --user-dir user --recipe cellars --seed 1
jq '.name = "Café <cellars>" | del(.origin)' stdout >named.json
jq 'del(.depth)' stdout >older.json
expect 0 '"depth":2' gen --user-dir user --recipe cellars --seed 1 --depth 2
expect 0 'cellars      Damp.' gen --user-dir user --list
expect 1 'did you mean "cellars"' gen --user-dir user --recipe celars
expect 1 'unknown recipe' gen --recipe cellars

for form in tmj code; do
    expect 0 '' convert named.json named.$form
    expect 0 '' convert named.$form back.json
    holds '.[0] == .[1]' named.json back.json
done
jq '.depth = 0' named.json >bad.json
expect 1 'depth: expected a whole number from 1 to 1000' check bad.json
jq '.dept = .depth | del(.depth)' named.json >own.json
expect 0 ': ok' check own.json
grep -q 'did you mean "depth"' stderr || fail "a misspelt depth gets no warning"

# One floor of classic, with the party, abilities and lives that a campaign without warbands would bring.
mkdir plain
jq 'del(.warbands)' "$TESTS/../data/rules.json" >plain/rules.json
for level in named.code older.json; do
    expect 0 '"depth":3' bot --level $level --seeds 1..2 --out "logs/$level"
    mv stdout classic
    expect 0 '"depth":3' bot --data plain --level $level --seeds 1..2 --mode campaign --floors 1
    cmp classic stdout || fail "classic plays $level otherwise than a campaign"
done
holds '.[0].mode == "classic" and .[1].arrival.lives == .[0].rules.rules.normal.lives and .[-1].ranked == false and
    (.[1].arrival.party | length == 5 and all(.perks > 0))' logs/named.code/*-1.jsonl
expect 0 '"depth":1' bot --level named.json --depth 1 --out logs/first
expect 0 '"depth":3' bot --user-dir user --recipe cellars
jq '.depth = 99' named.json >deep.json
expect 0 '"depth":6' bot --level deep.json

expect 0 '"outcome":"won","depth":5' bot --recipe "$TESTS/recipes/quick.json" --mode campaign --no-tuning \
    --difficulty easy --depth 4 --floors 2 --out logs/two
holds '[.[] | select(.type == "floor").depth] == [4, 5] and .[-1].ranked == false' logs/two/*.jsonl
expect 0 ': ok' replay --verify logs/*/*.jsonl
jq -c 'if .type == "floor" then del(.arrival.last_depth, .state.campaign.last_depth) else . end' logs/two/*.jsonl >longer.jsonl
expect 1 'the state differs' replay --verify longer.jsonl
for command in bot play; do
    expect 2 '--depth: expected a whole number from 1 to 6' $command --depth 7
    expect 2 '--floors: expected' $command --floors 0
    expect 2 'give --mode campaign' $command --level named.json --floors 2
done

expect 0 '' report logs --out report.html
[[ ! -s stderr ]] || fail "sound logs get a warning: $(cat stderr)"
grep -qF '<b>Café &lt;cellars&gt;, depth 3</b></th><td>2</td>' report.html || fail "the level has no row at depth 3"
grep -qF '<b>Café &lt;cellars&gt;, depth 1</b></th><td>1</td>' report.html || fail "the level has no row at depth 1"
expect 0 '' report logs --out report.csv
(($(grep -c ',"Café <cellars>",[0-9,]*.$' report.csv) == 3)) || fail "the table lacks the level's name"
