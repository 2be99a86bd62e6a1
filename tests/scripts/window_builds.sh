#!/usr/bin/env bash
# Buys at a shop by mouse, trades at a shrine and uses a thing by keyboard, and throws another in a fight.
source "$(dirname "$0")/../support/window.sh"

mkdir user
echo '{"format": "evodelve-settings", "version": 1, "speed": "instant", "hints": false}' >user/settings.json
rules=$TESTS/data/builds launch --level "$TESTS/levels/warband-offers.json" --mode campaign --seed 1
await 'lines("floor") | length == 1'
explores_to() {
    press x
    log_holds "$1"
}

eventually explores_to 'events("offer") | length == 1'
buys() {
    xdotool mousemove 300 250 click 1 sleep 0.1 mousemove 900 505 click 1 sleep 0.1
    log_holds 'events("choice") | length == 1'
}
eventually buys
press Escape

eventually explores_to 'events("offer") | length == 2'
sleep 0.3
press Right Return
await 'events("choice") | length == 2'

# The satchel holds the grenade, the potion and the whetstone.
press s s s Return
await 'events("use") | length == 1'
eventually explores_to 'events("fight_begins") | length == 1'
press 1 s Return
await 'events("use") | length == 2'
await 'events("burst") | length >= 1'
quit
expect 0 "" replay user/runs/*.jsonl --verify
