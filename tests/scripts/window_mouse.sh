#!/usr/bin/env bash
# Plays by mouse: selects, moves, undoes, fights, ends a turn, pans, travels and regenerates.
source "$(dirname "$0")/../support/window.sh"

# With reduced motion the camera never glides. It centres the lit rooms, which puts the first hero at this pixel.
mkdir user
echo '{"format": "evodelve-settings", "version": 1, "reduced_motion": true, "hints": false}' >user/settings.json
centre_x=542 centre_y=351 tile=56

# click_tile DX DY, from that tile.
click_tile() {
    xdotool mousemove $((centre_x + $1 * tile)) $((centre_y + $2 * tile)) click 1
}

launch --level "$TESTS/levels/duel.json" --seed 1
await 'lines("floor")[0].state.units[0].at == [1, 1]'
await '.[0] | .type == "run" and .format == "evodelve-run" and .version == 1 and .seed == "1" and .rules.monsters != null'

click_tile 0 -1
click_tile 1 -1
await 'commands("move") == [{type: "command", kind: "move", hero: 1, to: [2, 0], careful: true}]'
click_tile 0 0
click_tile 3 0
await 'commands("move")[1] | .hero == 0 and .to == [4, 1]'
await 'events("strike")[0] | .unit == 0 and .other == 5 and .amount == 8'
await 'events("counter")[0].amount == 1'

xdotool mousemove 880 685 click 1 # End turn
await '(commands("end_turn") | length) == 1 and (lines("turn") | last | .turn == 2 and (.hash | length) == 16)'
await 'events("strike") | any(.unit == 5)'

# R asks first, and does nothing if the answer is no.
press r Return r r
await 'lines("floor") | length == 2 and (last | .depth == 1 and .level.origin.recipe == "warren" and .state.campaign.unranked)'
await '(commands("regenerate") | length) == 1'
quit

forget_runs
centre_x=626
launch --level "$TESTS/levels/gallery.json" --seed 1
await 'lines("floor")[0].state.units[0].at == [4, 1]'
xdotool mousemove 100 85 click 1 # the first hero's card
click_tile -2 0
await 'commands("move") | length == 1 and .[0].hero == 0 and .[0].to == [2, 1]'
xdotool mousemove 755 685 click 1 # Undo
await 'events("undo")[0].at == [4, 1]'

# Dragging with the right button moves the map by two tiles, and the same pixel is then another tile.
xdotool mousemove 700 550 mousedown 3 mousemove 650 550 mousemove $((700 - 2 * tile)) 550 mouseup 3
click_tile 0 1
await 'commands("move") | length == 2 and .[1].to == [6, 2]'

quit

# One click takes all five to the door, turns pass by themselves, and they step through.
forget_runs
launch --level "$TESTS/levels/gallery.json" --seed 1
await 'lines("floor") | length == 1'
click_tile 5 0
await 'commands("move") | any(.to == [9, 1]) and (map(.hero) | unique | length) == 5'
await '(commands("end_turn") | length) > 0'
quit
