#!/bin/sh
# Installs the system packages that are missing for one job: python, run (making PDFs) or test.
set -eu

job=$1
python=${PYTHON:-python3}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

with_apt() {
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing:$missing"
    as_root apt-get update -qq || true
    offered=
    for package in $missing; do
        if apt-cache show "$package" >/dev/null 2>&1; then
            offered="$offered $package"
        else
            echo "This system has no package $package; going on without it."
        fi
    done
    # shellcheck disable=SC2086
    [ -z "$offered" ] || as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $offered >/dev/null
}

with_dnf() {
    rpm -q "$@" >/dev/null 2>&1 || as_root dnf install -y "$@"
}

with_brew() {
    for package in "$@"; do
        brew list "$package" >/dev/null 2>&1 || brew install "$package"
    done
}

if [ "$job" = python ]; then
    if ! "$python" -c 'import ensurepip, venv' 2>/dev/null && command -v apt-get >/dev/null; then
        with_apt python3 python3-venv
    fi
    "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' || {
        echo "mechgrader needs Python 3.11 or newer. Install it, then run: make PYTHON=python3.12" >&2
        exit 1
    }
elif command -v apt-get >/dev/null; then
    packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fontconfig"
    packages="$packages fonts-liberation fonts-dejavu-core fonts-noto-core"
    [ "$job" = run ] || packages="$packages fonts-noto-cjk poppler-utils chromium"
    # shellcheck disable=SC2086
    with_apt $packages
elif command -v dnf >/dev/null; then
    with_dnf pango harfbuzz liberation-serif-fonts liberation-sans-fonts dejavu-sans-fonts
    [ "$job" = run ] || with_dnf google-noto-sans-cjk-fonts poppler-utils chromium
elif command -v brew >/dev/null; then
    with_brew pango
    [ "$job" = run ] || with_brew poppler chromium
else
    echo "No apt, dnf or brew here. If making PDFs fails, the message says what to install."
fi
