# shellcheck shell=bash
# Sourced by the other tools: the Debian packages that they need, and how to get them.

# shellcheck disable=SC2034
BUILD_PACKAGES=(gcc libc6-dev make cmake pkgconf libsdl2-dev libsdl2-ttf-dev libsdl2-image-dev libcjson-dev fonts-lato)
# shellcheck disable=SC2034
TEST_PACKAGES=(libcmocka-dev ninja-build jq xvfb xdotool x11-xkb-utils locales tiled fonts-wqy-microhei)
# shellcheck disable=SC2034
CHECK_PACKAGES=(clang-format clang-tidy cppcheck shellcheck clang git dpkg-dev file desktop-file-utils groff-base)
# shellcheck disable=SC2034
FUZZ_PACKAGES=(libcmocka-dev jq clang libclang-rt-dev)

ensure_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        echo "This is not a Debian system. Make sure that you have its equivalents of: $*" >&2
        return 0
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    echo "Installing missing packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "There is no sudo here. As root, run: apt-get install ${missing[*]}" >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2 || echo "The package lists could not be updated; trying with the old ones." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# build FOLDER TARGET [CMAKE_OPTION...]. Prints nothing unless it fails.
build() {
    local folder=$1 target=$2 root
    shift 2
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    mkdir -p "$folder"
    # An empty launcher undoes an earlier one, should ccache have gone.
    set -- "$@" "-DCMAKE_C_COMPILER_LAUNCHER=$(command -v ccache || true)"
    { cmake -S "$root" -B "$folder" "$@" && cmake --build "$folder" --target "$target" --parallel "$(cores)"; } \
        >"$folder/build.log" 2>&1 || { cat "$folder/build.log" >&2 && return 1; }
}

cores() {
    getconf _NPROCESSORS_ONLN
}
