#!/usr/bin/env bash
# The command evolve, and evolved floors as files.
source "$(dirname "$0")/../support/script.sh"
brief_evolution data
run=(bot --data data --recipe vaults --mode campaign --difficulty easy --persona camper --path Even --floors 2 --seeds 1..2)

for threads in 1 2; do
    expect 0 '"depth":2' "${run[@]}" --threads $threads --out logs$threads
done
diff -r logs1 logs2 || fail "the floors depend on the threads"
log=logs1/camper-campaign-easy-1.jsonl
expect 0 ": ok" replay --verify $log

# The log's rules count, and not today's.
expect 0 '"generations":5' evolve $log --depth 2 --recipe vaults --out ways
played() { jq -cS 'select(.type == "floor" and .depth == 2) | .level' "$1"; }
[[ $(played $log) == "$(jq -cS . ways/2.json)" ]] || fail "evolve gives another floor than the run was offered"
expect 0 ": ok" check ways/{1,2,3}.json
expect 0 '"fight_turns"' bot --level ways/2.json --mode campaign --depth 2 --floors 1

# The name of the player counts for nothing.
sed '1s/"player":"camper"/"player":"human"/' $log >human.jsonl
expect 0 "" evolve human.jsonl --depth 2 --recipe vaults --out again
diff -r ways again || fail "the floors depend on the player's name"

# All that was bred goes through Tiled and back.
bred() { jq -cS '[.entities[] | select(.species) | {species, bred}] | sort' "$1"; }
expect 0 "" convert ways/3.json way.tmj
expect 0 "" convert way.tmj back.json
[[ $(bred ways/3.json) == *'"mutation":"'* && $(bred back.json) == "$(bred ways/3.json)" ]] || fail "Tiled loses what was bred"
jq '(.entities[] | select(.bred) | .bred.mutation) = "quakng"' ways/3.json >typo.json
expect 1 'did you mean "quaking"?' check typo.json

expect 0 '"depth":2' "${run[@]}" --no-breeding --out plain
plain=plain/camper-campaign-easy-1.jsonl
[[ $(played $plain) != *bred* ]] || fail "--no-breeding leaves mutants"
expect 0 "" evolve $plain --depth 2 --recipe vaults --out unbred
grep -q "had no evolution" stderr || fail "no warning that the run had no evolution"
[[ $(played $plain) == "$(jq -cS . unbred/2.json)" ]] || fail "evolve gives another floor than the plain run was offered"

head -n 200 $log >cut.jsonl
expect 0 '"generations"' evolve cut.jsonl --depth 2 --recipe vaults --out cut
grep -q "did not finish floor 1" stderr || fail "no warning that the floor was not finished"
expect 1 "never on floor 3" evolve $log --depth 4 --out ways
expect 1 "only 6 floors" evolve $log --depth 7 --out ways
expect 1 "missing.jsonl" evolve missing.jsonl --depth 2 --out ways
expect 2 "--depth is needed" evolve $log --out ways
expect 2 "--out is needed" evolve $log --depth 2
expect 0 "" bot --recipe vaults --out classic
expect 1 "classic run" evolve classic/*.jsonl --depth 2 --out ways

jq '.mutations[1].trait = "splitter"' data/evolution.json >evolution.json
expect 1 "mutations: entry 2: trait" check evolution.json
jq '.grounds[0].terrain = "cage"' data/evolution.json >evolution.json
expect 1 "grounds: entry 1: terrain" check evolution.json
