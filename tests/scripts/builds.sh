#!/usr/bin/env bash
# The options --party, --rank and --relics; the logs of runs with builds; their report; and the check of deeds.
source "$(dirname "$0")/../support/script.sh"
DATA=$TESTS/../data

ranks=$(jq '.ranks | length' "$DATA/ranks.json")
for command in bot play; do
    expect 2 'did you mean "mauler"?' $command --party maulr
    expect 2 'one class of each type' $command --party warden,mauler
    expect 2 '--party' $command --party warden,
    expect 2 '--party' $command --party "$(printf 'x%.0s' {1..300})"
    expect 2 'did you mean "laurel"?' $command --relics laurl
    expect 2 '--relics' $command --relics ,
    for rank in -1 $((ranks + 1)) 1.5 two 99999999999999999999; do
        expect 2 '--rank' $command --rank $rank
    done
    expect 2 'above hard' $command --rank 1 --difficulty easy
    expect 2 'for the campaign' $command --rank 1 --mode classic
done

# Bots draft by the seed. Between them the runs are given every relic, and each log verifies.
mapfile -t relics < <(jq -r '.relics[].id' "$DATA/relics.json")
brief_evolution brief
for ((run = 0; 8 * run < ${#relics[@]}; run++)); do
    expect 0 '"outcome"' bot --data brief --recipe vaults --mode campaign --floors 2 --seeds $run..$run --out logs \
        --rank $((2 * run % (ranks + 1))) --relics "$(IFS=, && echo "${relics[*]:8*run:8}")"
    ! grep -q stalled stdout || fail "run $run stalled"
done
expect 0 '"outcome"' bot --recipe vaults --mode campaign --floors 1 --seeds 1..2 --party Mauler,ranger --rank 1 --out drafted
expect 0 ': ok' replay --verify logs/*.jsonl drafted/*.jsonl
jq -es 'map(select(.type == "run")) | all(.rank == 1 and .difficulty == "hard" and .party[0] == "mauler" and
    .party[2] == "ranger")' drafted/*.jsonl >/dev/null || fail "the logs lack the draft"

expect 0 '' report drafted --out drafted.html
expect 0 '' report drafted --out drafted.csv
grep -q 'hard, rank 1' drafted.html || fail "the page lacks the rank"
grep -q '<b>Mauler</b></th><td>2</td><td>100%' drafted.html || fail "the page does not count the classes"
[[ $(grep -c ',1,"Mauler | .* | Ranger | ' drafted.csv) == 2 ]] || fail "the table lacks the draft"
for ((row = 0; row < ${#relics[@]}; row++)); do
    offered=$(grep -lE "\"offered\":\[([0-9]+,)*${row}[],]" drafted/* | wc -l || true)
    ((offered > 0)) || continue
    taken=$(grep -lE "\"what\":\"relic\",\"row\":${row}[,}]" drafted/* | wc -l || true)
    name=$(jq -r ".relics[$row].name" "$DATA/relics.json" | sed "s/'/\&#39;/")
    grep -qF "<b>$name</b></th><td>$offered</td><td>$taken</td>" drafted.html || fail "$name is miscounted"
    counted=$row
done
[[ -v counted ]] || fail "no relic was offered"

mkdir mod
jq '.deeds |= .[1:]' "$DATA/deeds.json" >mod/deeds.json
expect 1 'unknown deed "plunge"' check mod/deeds.json
jq '.deeds += [.deeds[0]]' "$DATA/deeds.json" >mod/deeds.json
expect 1 'used twice' check mod/deeds.json
rm mod/deeds.json
for file in classes relics; do
    jq ".${file}[0].deed = \"plung\"" "$DATA/$file.json" >mod/$file.json
    expect 1 "$file: entry 1: unknown deed \"plung\"; did you mean \"plunge\"?" check mod/$file.json
done
