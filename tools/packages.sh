# shellcheck shell=bash
# Sourced by the other tools: the Debian packages that they need, and how to get them.

# shellcheck disable=SC2034
BUILD_PACKAGES=(gcc libc6-dev make cmake pkgconf libsdl2-dev libsdl2-ttf-dev libsdl2-image-dev libcjson-dev fonts-lato)
# shellcheck disable=SC2034
TEST_PACKAGES=(libcmocka-dev ninja-build jq xvfb xdotool x11-xkb-utils locales tiled libfontconfig1
    fonts-dejavu-core fonts-wqy-microhei)
# shellcheck disable=SC2034
CHECK_PACKAGES=(clang-format clang-tidy cppcheck shellcheck clang git dpkg-dev file desktop-file-utils groff-base)
# shellcheck disable=SC2034
FUZZ_PACKAGES=(libcmocka-dev jq clang libclang-rt-dev)

# The package, its name for pkg-config, and the oldest version that CMakeLists.txt accepts.
OLDEST_VERSIONS=("libsdl2-dev sdl2 2.0.18" "libsdl2-ttf-dev SDL2_ttf 2.20" "libsdl2-image-dev SDL2_image 2.6")

# Fails if one of these packages is too old as installed, or else as on offer. An unknown version passes.
check_versions() {
    local row package library oldest version status=0
    for row in "${OLDEST_VERSIONS[@]}"; do
        read -r package library oldest <<<"$row"
        [[ " $* " == *" $package "* ]] || continue
        version=$(pkg-config --modversion "$library" 2>/dev/null) ||
            version=$(LC_ALL=C apt-cache policy "$package" 2>/dev/null |
                sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9.]+).*/\2/p') || true
        [[ -n $version ]] || continue
        printf '%s\n' "$oldest" "$version" | sort -C -V && continue
        echo "Evodelve needs $library $oldest or newer, and this system has $version ($package)." >&2
        status=1
    done
    ((status == 0)) || echo "Nothing was installed. Use Debian 12, Ubuntu 24.04 or later, or build the newer" \
        "version yourself and add it to PKG_CONFIG_PATH." >&2
    return "$status"
}

ensure_packages() {
    check_versions "$@" || return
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
    check_versions "$@" || return # a new system has had no lists until now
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
