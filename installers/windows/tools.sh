# shellcheck shell=bash
# The Windows side of installers/package, which sources it: checks the JDK and the C++ runtime, and gives the last steps.

cpp_libraries=(msvcp140.dll msvcp140_1.dll msvcp140_2.dll vcruntime140.dll vcruntime140_1.dll)
# With an older one, OR-Tools brings the whole program down at the first search.
oldest_cpp=14.40

# Prints MAJOR.MINOR from a DLL's VS_FIXEDFILEINFO, where they lie 8 bytes after its signature, the minor first.
dll_version() {
  local at minor=0 major=0
  at=$(LC_ALL=C grep -obUaF $'\xbd\x04\xef\xfe' "$1" | tail -n 1 | cut -d : -f 1) || true
  [ -z "$at" ] || read -r minor major < <(od -An -tu2 -j $((at + 8)) -N 4 "$1")
  echo "$major.$minor"
}

# Sets cpp to the first of these folders that holds a runtime that will do.
choose_cpp_runtime() {
  local place found seen=
  for place in "$@"; do
    [ -f "$place/msvcp140.dll" ] && [ -f "$place/vcruntime140.dll" ] && [ -f "$place/vcruntime140_1.dll" ] || continue
    found=$(dll_version "$place/msvcp140.dll")
    if printf '%s\n' $oldest_cpp "$found" | sort --version-sort --check=quiet; then
      cpp=$place
      return
    fi
    seen="$seen $place has $found."
  done
  refuse "the solver needs Microsoft's C++ runtime $oldest_cpp or later.${seen:- None was found.}" \
    "Take a newer JDK, or name a folder that holds newer copies of ${cpp_libraries[*]}:" \
    "installers/package windows JDK_FOLDER CPP_FOLDER"
}

copy_cpp_runtime() {
  local library
  for library in "${cpp_libraries[@]}"; do
    if [ -f "$cpp/$library" ]; then cp -f "$cpp/$library" "$1"; fi
  done
}

finish_image() {
  # jpackage leaves its launchers read only.
  chmod -R u+w "$1"
  # It may also put the JDK's own C++ runtime beside them, where Windows looks first.
  copy_cpp_runtime "$1"
}

make_installer() {
  # What the next upgrade and the uninstaller may remove, each folder after what it holds.
  (cd "$1" && find . -mindepth 1 -depth) | sed -e 's|^\./||' -e 's|/|\\|g' >"$work/installed.txt"
  makensis -V2 -NOCD -INPUTCHARSET UTF8 "-DVERSION=$version" "-DIMAGE=${1//\//\\}" "-DLIST=${work//\//\\}\\installed.txt" \
    "-DOUT=$2" installers/windows/installer.nsi
}

make_zip() {
  cp installers/windows/associate.cmd "$1"
  rm -f "$2"
  run "${bin}jar" --create --no-manifest --file "$2" -C "$(dirname "$1")" "$(basename "$1")"
}

if [ -z "$jdk" ]; then
  need jpackage "A JDK (17 or later)"
  jdk=$(dirname "$(dirname "$(command -v jpackage)")")
fi
[ -f "$jdk/bin/jpackage.exe" ] || refuse "$jdk is not a JDK for Windows, 17 or later: it has no bin/jpackage.exe."
grep -qE '^OS_ARCH="(x86_64|amd64)"' "$jdk/release" || refuse "$jdk is not for x86-64, the only Windows that the solver runs on."
[ "$kind" != windows ] || need makensis NSIS

if [ -n "$cpp" ]; then
  choose_cpp_runtime "$cpp"
else
  # A conda environment keeps the runtime outside the JDK.
  choose_cpp_runtime "$jdk/bin" "$jdk/../../bin" ${SYSTEMROOT:+"$SYSTEMROOT/System32"}
fi

if [ "$host" != windows ]; then
  need wine Wine
  # A prefix of its own leaves the user's untouched.
  WINEPREFIX=$(mktemp -d)
  export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
  trap 'wineserver --kill --wait || true; rm -rf "$WINEPREFIX"' EXIT
  run() {
    local status=0
    # Wine's own notices only matter when the step fails.
    DISPLAY='' wine "$1.exe" "${@:2}" 2>"$work/wine.log" || status=$?
    [ $status = 0 ] || cat "$work/wine.log" >&2
    return $status
  }
fi
