# shellcheck shell=bash
# Tries a copy of the program as a stranger would: from another folder, and never as root.
source "$(dirname "${BASH_SOURCE[0]}")/window.sh"

ODD="with spaces, é and ж"
chmod go+rx "$SCRATCH"
as_stranger=()
((EUID != 0)) || as_stranger=(setpriv --reuid=65534 --regid=65534 --clear-groups)

try_program() {
    local program=$1 home="$SCRATCH/home $ODD"
    rm -rf "$home" user
    mkdir -m 777 "$home"
    ln -s "$home/.local/share/evodelve" user
    local stranger=(env -u XDG_DATA_HOME -C "$home" HOME="$home" "${as_stranger[@]}" "$program")
    "${stranger[@]}" gen --recipe quest --seed 1 --out "level $ODD.json" || fail "$program cannot generate"
    "${stranger[@]}" convert "level $ODD.json" level.png || fail "$program cannot draw"
    eventually no_window
    "${stranger[@]}" --level "level $ODD.json" >game.out 2>&1 &
    game=$!
    started_processes+=("$game")
    eventually find_window
    xdotool windowfocus --sync "$window"
    await 'lines("floor") | length == 1'
    press space
    await 'commands("end_turn") | length == 1'
    quit
}
