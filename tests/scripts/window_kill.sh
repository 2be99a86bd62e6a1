#!/usr/bin/env bash
# Killing the game takes nothing back, and a second window cannot continue a run that is open.
source "$(dirname "$0")/../support/window.sh"

jq '.entities[0] |= del(.species)' "$TESTS/levels/faults/kill-rewinds-turn.json" >level.json
for signal in KILL HUP; do
    forget_runs
    launch --level level.json --seed 1
    await 'lines("floor") | length == 1'
    press 3 f Return
    await 'events("strike") | length == 1'
    kill -$signal "$game"
    wait "$game" || true
    launch
    press Return
    await 'lines("resume")[0].state.units[2].has_attacked'
    [[ $signal == HUP ]] || quit
done

first=$game first_window=$window
"$EVODELVE" --user-dir user --data "$TESTS/data" >second.out 2>&1 &
game=$!
started_processes+=("$game")
second_window() { window=$(xdotool search --onlyvisible --name '^Evodelve$' | grep -vx "$first_window"); }
eventually second_window
xdotool windowfocus --sync "$window"
is_refused() { press Return && grep -q "open in another window" second.out; }
eventually is_refused
quit
game=$first
quit
log_holds 'lines("resume") | length == 1' || fail "the second window wrote to the log"
expect 0 ": ok" replay --verify user/runs/*.jsonl
