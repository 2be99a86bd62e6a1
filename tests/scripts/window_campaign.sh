#!/usr/bin/env bash
# Uses an ability, takes the orb, chooses perks and a way down, and finds the bestiary kept.
source "$(dirname "$0")/../support/window.sh"

launch --level "$TESTS/levels/gallery.json" --mode campaign --recipe caves --seed 1
await 'lines("floor") | length == 1'
press 3 e Right Return
await 'commands("ability")[0].hero == 2'
press x
await 'events("reveal") | any(.what == 3)'
press 2 f Return
await 'events("death")[0].unit == 5'
press g

# Return picks what is offered first; the last press counts once the three floors are ready.
descends() {
    press Return
    log_holds 'commands("descend") | length == 1'
}
eventually descends
await 'lines("floor")[1] | .depth == 2 and .level.origin.danger > 0'
quit
jq -e '[.. | .slain? // empty] | add == 1' user/progress.json >/dev/null || fail "the bestiary has not counted the boss"
expect 0 ": ok" check user/progress.json user/saves/*.json
