#!/usr/bin/env bash
# Bots' logs verify, and a changed one does not.
source "$(dirname "$0")/../support/script.sh"

brief_evolution brief
for persona in random tactician; do
    expect 0 outcome bot --data brief --seeds 1..2 --persona $persona --recipe "$TESTS/recipes/quick.json" --mode campaign --out logs
done
expect 0 ": ok" replay --verify logs/*
[[ $(wc -l <stdout) == 4 ]] || fail "not every log was verified"

log=logs/tactician-campaign-normal-1.jsonl
line=$(grep -n -m 1 '"kind":"end_turn"' $log | cut -d: -f1)
sed "${line}s/end_turn/undo/" $log >changed.jsonl
expect 1 "changed.jsonl: line $((line + 1)): " replay --verify changed.jsonl $log
grep -q "$log: ok" stdout || fail "one bad log stopped the others"
head -c -5 $log >cut.jsonl
expect 0 ": ok" replay --verify cut.jsonl
grep -q "cut short" stderr || fail "no warning of the cut"
expect 1 "line 1" replay --verify "$TESTS/levels/duel.json"
expect 1 "cannot read" replay missing.jsonl
expect 2 "only one log" replay $log $log
sed '1s/"version":1/"version":2/' $log >newer.jsonl
expect 1 "version" replay --verify newer.jsonl

# A log names no folder of the player's.
mkdir -p home/alice
jq --arg goal "$PWD/home/alice/goal.json" '.origin = {recipe: "mimic", parameters: {layout: {goal: $goal}}}' \
    "$TESTS/levels/duel.json" >home/alice/level.json
expect 0 outcome bot --level "$PWD/home/alice/level.json" --out private
grep -q '"goal":"goal.json"' private/* || fail "the file's name is missing"
if grep -q alice private/*; then fail "the log names the home folder"; fi
