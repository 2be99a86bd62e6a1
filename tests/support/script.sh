# shellcheck shell=bash
# Sourced by the test scripts, whose one argument is the program.
set -euo pipefail
EVODELVE=$1
TESTS=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
SCRATCH=$(mktemp -d)
started_processes=()
# So that no test sees or changes the real user folder.
export XDG_DATA_HOME=$SCRATCH/xdg
export LSAN_OPTIONS="suppressions=$TESTS/support/leaks.txt:print_suppressions=0"
# Apart from the program's own statuses.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99

clean_up() {
    local process
    for process in "${started_processes[@]}"; do kill "$process" 2>/dev/null || true; done
    wait
    rm -rf "$SCRATCH"
}
trap clean_up EXIT
cd "$SCRATCH" || exit

fail() {
    echo "FAILED at line ${BASH_LINENO[-2]}: $*" >&2
    exit 1
}

# brief_evolution FOLDER gives a data folder the shipped evolution, but for far less effort.
brief_evolution() {
    mkdir -p "$1"
    jq '. + {population: 8, generations: 1, trials: 1, tuning_trials: 1}' "$TESTS/../data/evolution.json" >"$1/evolution.json"
}

# expect STATUS TEXT ARGUMENT...: the program ends with that status and prints that text, on stdout if it
# succeeds and on stderr if not.
expect() {
    local wanted=$1 text=$2 status=0 stream=stdout
    shift 2
    "$EVODELVE" "$@" >stdout 2>stderr || status=$?
    ((status == wanted)) || fail "evodelve $* ended with $status, not $wanted: $(cat stderr)"
    ((wanted == 0)) || stream=stderr
    [[ $(<"$stream") == *"$text"* ]] || fail "evodelve $* did not print \"$text\" but: $(cat stdout stderr)"
}
