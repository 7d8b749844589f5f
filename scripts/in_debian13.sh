#!/bin/sh
# Run a command on this checkout inside Debian 13, which has QGIS 3.40. The first run builds that
# system (about 2 GB) from the mirror that apt already uses.
set -eu
[ "$(id -u)" -eq 0 ] || exec sudo --preserve-env "$0" "$@"
system=${ECCAT_DEBIAN13:-/var/tmp/eccat-debian13}
checkout=$(cd "$(dirname "$0")/.." && pwd)

if [ ! -e "$system/.complete" ]; then
    "$checkout/scripts/install_packages.sh" mmdebstrap debian-archive-keyring
    apt-get update -qq
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' "Codename: $(. /etc/os-release && echo "$VERSION_CODENAME")" | head -n 1)
    rm -rf --one-file-system "$system.partial"
    mmdebstrap --quiet --variant=apt --include="make ca-certificates $PACKAGES" trixie "$system.partial" "$mirror"
    touch "$system.partial/.complete"
    mv -T "$system.partial" "$system"
fi

# pip must reach its index as it does outside.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp -L --remove-destination "$file" "$system$file"
done

# The mounts live in a namespace of their own, and vanish with the command.
# shellcheck disable=SC2016
exec unshare --mount sh -euc '
    system=$1 checkout=$2
    shift 2
    mount -t proc proc "$system/proc"
    mount --rbind /dev "$system/dev"
    for folder in "$checkout" ${ECCAT_TEST_DATA:+"$ECCAT_TEST_DATA"}; do
        mkdir -p "$system$folder"
        mount --bind "$folder" "$system$folder"
    done
    exec chroot "$system" env -C "$checkout" PATH=/usr/bin:/bin:/usr/sbin:/sbin LANG=C.UTF-8 "$@"
' sh "$system" "$checkout" "$@"
