#!/usr/bin/env bash
# Plays by keyboard alone: from the title to a run, to victory, to defeat, and on AZERTY.
source "$(dirname "$0")/../support/window.sh"

launch
press Return Down Right Down Left
xdotool type --delay 40 18446744073709551615
press Return
await '.[0] | .seed == "18446744073709551615" and .mode == "classic" and .difficulty == "easy"'
await 'lines("floor")[0].level.origin.seed == "18446744073709551615"'
quit

forget_runs
launch --level "$TESTS/levels/gallery.json" --seed 1
await 'lines("floor") | length == 1'
press 2 Left Return
await 'commands("move") == [{type: "command", kind: "move", hero: 1, to: [3, 0], careful: true}]'
press z
await 'events("undo")[0] | .unit == 1 and .at == [4, 0]'

# Exploring passes through the empty room and stops at the boss, which cannot be undone.
press x
await 'events("reveal") | any(.what == 3)'
press z 2 f Return
await 'events("strike") | length == 1'
await '(commands("undo") | length) == 1 and events("death")[0].unit == 5 and (events("unseal") | length) == 1'
press g
await 'last | .type == "end" and .outcome == "won"'
[[ -z $(ls user/saves) ]] || fail "a finished run left a save"
quit

forget_runs
launch --level "$TESTS/levels/doom.json" --seed 1
await 'lines("floor") | length == 1'
press space space space space space space space space
await 'last | .type == "end" and .outcome == "lost"'
await '(events("death") | length) == .[0].rules.rules.normal.lives and (events("recruit") | length) > 0'
[[ -z $(ls user/saves) ]] || fail "a lost run left a save"
quit

# With --design, R does not ask.
forget_runs
launch --design --seed 5
await 'lines("floor") | length == 1'
press r
await 'lines("floor") | length == 2 and .[0].level.rooms != .[1].level.rooms'
quit

# On AZERTY the third key of the digit row types a quote, and Z is where QWERTY has W.
forget_runs
setxkbmap fr
launch --level "$TESTS/levels/gallery.json" --seed 1
await 'lines("floor") | length == 1'
press 12 Left Return 25
await 'commands("move")[0].hero == 2 and (commands("undo") | length) == 1'
quit
