#!/usr/bin/env bash
# Stops at a banner, goes in, calls rightly by keyboard and wrongly by mouse, and lets the band answer.
source "$(dirname "$0")/../support/window.sh"

mkdir user
echo '{"format": "evodelve-settings", "version": 1, "speed": "instant", "hints": false}' >user/settings.json
rules=$TESTS/data/warbands launch --level "$TESTS/levels/warband-call.json" --mode campaign --seed 1
await 'lines("floor") | length == 1'
goes_in() {
    press x
    log_holds 'events("fight_begins")[0].monsters == 3'
}
eventually goes_in

# The rat is always Rock, which is the first of its suspects.
press 2 f v Return
await 'events("call")[0] | .unit == 1 and .other == 6 and .right == 1'
await 'events("strike")[0] | .other == 6 and .amount == 8'

# Paper, in the row of the goblin, which is always Scissors.
press 3
xdotool mousemove 1189 270 sleep 0.1 click 1
await 'events("call")[1] | .unit == 2 and .other == 7 and (.right // 0) == 0'

# The imp throws its fire.
press space
await 'events("act") | any(.unit == 5)'
await 'events("tile") | any(.what == "fire")'
quit
expect 0 "" replay user/runs/*.jsonl --verify
