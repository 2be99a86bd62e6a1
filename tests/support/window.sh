# shellcheck shell=bash
# Drives the real window on a display of its own. Tests wait on the run log, never on the clock.
source "$(dirname "${BASH_SOURCE[0]}")/script.sh"
export SDL_RENDER_DRIVER=software SDL_AUDIODRIVER=dummy SDL_VIDEODRIVER=x11
unset WAYLAND_DISPLAY

# eventually COMMAND...
eventually() {
    local try
    for ((try = 0; try < 400; try++)); do
        "$@" && return
        sleep 0.05
    done
    fail "gave up waiting for: $*"$'\n'"$(cat game.out 2>/dev/null; cat user/runs/*.jsonl 2>/dev/null | tail -n 12 | cut -c 1-200)"
}

Xvfb -displayfd 3 -screen 0 1280x720x24 -nolisten tcp -noreset 3>display >/dev/null 2>&1 &
started_processes+=($!)
eventually test -s display
DISPLAY=:$(<display)
export DISPLAY

find_window() {
    window=$(xdotool search --onlyvisible --name '^Evodelve$' 2>/dev/null)
}

no_window() {
    ! find_window
}

# The fixed rules of tests/data keep these tests apart from the tuning of the game.
launch() {
    eventually no_window
    "$EVODELVE" --user-dir user --data "${rules:-$TESTS/data}" "$@" >game.out 2>&1 &
    game=$!
    started_processes+=("$game")
    eventually find_window
    xdotool windowmove "$window" 0 0 windowfocus --sync "$window" mousemove 1 1
}

quit() {
    kill -TERM "$game"
    wait "$game" || fail "the game ended with status $?: $(cat game.out)"
}

forget_runs() {
    rm -rf user/runs user/saves
}

press() {
    xdotool key --delay 40 "$@"
}

# log_holds JQ_CONDITION, over the list of all lines.
log_holds() {
    cat user/runs/*.jsonl 2>/dev/null | jq -e -s "
        def lines(type): map(select(.type == type));
        def commands(kind): lines(\"command\") | map(select(.kind == kind));
        def events(kind): lines(\"event\") | map(select(.kind == kind));
        $1" >/dev/null 2>&1
}

await() {
    eventually log_holds "$1"
}
