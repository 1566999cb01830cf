#!/usr/bin/env bash
# Rebuilds the tables in src/Heliofit/Data, and fetches the figures' typeface, from Debian 12 and npm packages. It needs apt-get, npm and the .NET SDK.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
packages=$(mktemp -d)
trap 'rm -rf "$packages"' EXIT
cd "$packages"
apt-get download casacore-data-jpl-de405 fonts-liberation2 liberfa1 python3-astropy tzdata
for package in *.deb; do dpkg -x "$package" debian; done
npm pack --silent ootk-core@1.3.1
tar -xzf ootk-core-1.3.1.tgz
dotnet run --project "$root/tools/Heliofit.Tables" -c Release -- "$packages" "$root/src/Heliofit/Data"
cp debian/usr/share/fonts/truetype/liberation2/LiberationSans-Regular.ttf "$root/src/Heliofit.Reports/Drawing"
