#!/usr/bin/env bash
# The window among others: keyboard layouts, a dead key, the focus, and a terminal that closes.
source "$(dirname "$0")/../support/window.sh"

settings_hold() {
    jq -e "$1" user/settings.json >/dev/null 2>&1
}

start() {
    forget_runs
    launch --level "$TESTS/levels/gallery.json" --seed 1
    await 'lines("floor") | length == 1'
}

# The keys that type +, - and ?, as X11 numbers them; 50 is Shift.
while read -r layout plus minus question; do
    rm -rf user
    setxkbmap "$layout"
    start
    press "$plus"
    eventually settings_hold '.zoom == 5'
    press "$minus"
    eventually settings_hold '.zoom == 4'
    # Help takes the first Space. Without it, Esc would open the menu, which would take the second and the move.
    press "$question" 65 Escape 11 Left Return
    await 'lines("command") | map([.kind, .hero, .to]) == [["move", 1, [3, 0]]]'
    quit
done <<'TABLE'
us 50+21 20 50+61
fr 50+21 15 50+58
cz 10 61 50+59
hu 50+12 61 50+59
ru 50+21 20 50+16
de 35 61 50+20
TABLE

# The dead key beside Backspace on a German keyboard.
echo '{"format": "evodelve-settings", "version": 1, "keys": {"end_turn": ["Key 46"]}}' >user/settings.json
start
press 21
await 'commands("end_turn") | length == 1'
quit

# Space is down when the focus comes, and repeats until the pause is over.
rm -rf user
setxkbmap us
start
root=$(xdotool search --maxdepth 0 --name '')
xdotool mousemove 1279 719 windowmove "$window" -10 -10 windowfocus "$root" keydown space
xdotool windowfocus --sync "$window" sleep 1 keyup space
press 2 Left Return
await 'lines("command") | map(.kind) == ["move"]'

kill -HUP "$game"
wait "$game" || fail "SIGHUP ended the game with status $?"
launch
press Return
await 'lines("resume") | length == 1'
press 2 Left Return
await 'commands("move")[1].to == [2, 0]'
quit
