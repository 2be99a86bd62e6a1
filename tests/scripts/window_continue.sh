#!/usr/bin/env bash
# Saves: neither a kill nor quitting loses anything, and a damaged save is kept.
source "$(dirname "$0")/../support/window.sh"

launch --seed 3
await 'lines("floor") | length == 1'
press x
await 'lines("turn") | length > 1'
press space 1 Up Up Return 2 Up Return
await 'commands("end_turn") | length > 1'
kill -KILL "$game"
wait "$game" 2>/dev/null || true
printf '{"type": "event", "kind": "cut sh' >>"$(echo user/runs/*.jsonl)"

launch
press Return
# shellcheck disable=SC2016
await '(map(.type) | index("resume")) as $at | .[$at].state.turn == (.[:$at] | lines("turn")[-1].turn)'
await 'lines("run") | length == 1'
quit

forget_runs
launch --level "$TESTS/levels/gallery.json" --seed 1
await 'lines("floor") | length == 1'
press 2 Left Return
await 'commands("move") | length == 1'
quit
launch
press Return
await 'lines("resume")[0].state.units[1] | .at == [3, 0] and .moves == 4'
quit

save=$(echo user/saves/*.json)
head -c 900 "$save" >half
cp half "$save"
launch
eventually grep -q 'has been kept as' game.out
press Return Return Return
await 'lines("run") | length == 2'
quit
cmp half "$save.damaged" || fail "the damaged save was not kept whole"

# A run's first and last floor outlast a save.
forget_runs
launch --level "$TESTS/levels/orb-at-hand.json" --mode campaign --depth 2 --floors 1 --seed 1
await 'lines("floor") | length == 1'
quit
launch
press Return
await 'lines("resume")[0].state.campaign | .first_depth == 2 and .last_depth == 2'
press g g
await 'lines("end")[0] | .outcome == "won" and .depth == 2 and .ranked == false'
quit
expect 0 ": ok" replay --verify user/runs/*.jsonl

# A save from the middle of a campaign of 0.1.0 goes on, and its log still verifies with the new turns.
forget_runs
mkdir -p user/runs user/saves
cp "$TESTS/kept/0.1.0/mid-campaign.json" user/saves/
cp "$TESTS/kept/0.1.0/mid-campaign.jsonl" user/runs/
launch
press Return
await 'lines("resume") | length == 2'
press space space
await 'commands("end_turn") | length > 2'
quit
expect 0 ": ok" replay --verify user/runs/mid-campaign.jsonl
