# shellcheck shell=bash
# The life of the Windows packages, from an upgrade to the uninstaller. scripts/wine-test sources it.

source "$root/scripts/wine/commands.sh"
source "$root/scripts/wine/window.sh"

last_release=56deb7d
last=$root/target/wine/release-$last_release
units=$root/src/test/resources/units
home="$drive/Mes activités/Roulement"
ward="$drive/Service d’été"
uninstall_key='HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Roulement'

cli() {
  wine "$home/roulement-cli.exe" "$@"
}

# NSIS takes the rest of its line as a folder, and wants no quotes, which Wine would put round an argument with a space.
silently() {
  local words
  read -ra words <<<"$2$(windows_name "$home")"
  wine "$1" /S "${words[@]}"
}

# Version 1.0 could only be packaged on Windows, so its portable folder is made here as its own script would have.
build_last_release() {
  local source=$scratch/last
  mkdir -p "$source/input"
  git -C "$root" archive $last_release | tar -x -C "$source"
  cd "$source"
  exits 0 mvn --batch-mode --quiet -Dlauncher --activate-profiles windows -Djavafx.platform=win package
  cp -R target/launcher/{roulement.jar,native,lib/*.jar} input
  rm input/ortools-win32-*.jar
  echo win-console=true >console.properties
  exits 0 wine "$jdk/bin/jpackage.exe" --type app-image --name Roulement --dest image --input input --main-jar roulement.jar \
    --runtime-image "$(windows_name "$root/target/installer-work/runtime")" --add-launcher roulement-cli=console.properties
  mv image/Roulement "$last"
}

step "Build the packages, if they are out of date"
version=$(sed -n 's|^  <version>\(.*\)</version>|\1|p' "$root/pom.xml")
package=$root/target/installers/roulement-$version-windows-x86_64
if [ ! -f "$package.zip" ] || [ ! -d "$root/target/installer-work/build/bin" ] ||
  [ -n "$(find "$root"/{pom.xml,src/main,resources,installers} -newer "$package.zip" -print -quit)" ]; then
  exits 0 "$root/installers/package" windows "$jdk"
fi

step "Refuse a C++ runtime that is too old, as JavaFX's is"
exits 2 "$root/installers/package" windows "$jdk" "$root/target/installer-work/build/bin"
says 'needs .* 14.40 or later.* has 14.[0-3]'

start_screen
start_wine
profile=$drive/users/$(id -un)
settings=$profile/AppData/Roaming/roulement

step "Store a unit with the last release"
[ -d "$last" ] || build_last_release
mkdir -p "$ward" "$(dirname "$home")"
cp -R "$last" "$home"
cd "$ward"
exits 0 cli --version
says ' 1\.0\.0$'
cp "$units/format-1-history.json" old.json
exits 0 cli convert old.json ancien.roulement
exits 0 cli export ancien.roulement --month 2027-03 -o before.csv
kept=("$home/gardé.roulement" "$home/app/gardé.roulement" "$home/runtime/bin/gardé.roulement")
for unit in "${kept[@]}"; do cp ancien.roulement "$unit"; done

step "Upgrade over it"
exits 0 silently "$package-setup.exe" /D=
exits 0 cli --version
says " $version\$"
check_files() {
  exits 0 diff <(cd "$home" && find . -type f ! -name gardé.roulement ! -name uninstall.exe ! -name roulement-files.txt | sort) \
    <(unzip -Z1 "$package.zip" | grep -v -e '/$' -e associate.cmd | sed 's|^Roulement|.|' | sort)
}
check_files
exits 0 cli export ancien.roulement --month 2027-03 -o after.csv
exits 0 cmp before.csv after.csv
exits 0 wine reg query "$uninstall_key"
says "DisplayVersion.*$version"
shortcut="$profile/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Roulement.lnk"
holds "$shortcut" 'Roulement\.exe'

step "Upgrade over an installed version that has a library more"
touch "$home/runtime/lib/dropped.jar"
printf '%s\n' 'runtime\lib\dropped.jar' >>"$home/roulement-files.txt"
exits 0 silently "$package-setup.exe" /D=
check_files

step "French in a pipe and in a console"
check_french "$home/roulement-cli.exe"

# With no temporary folder, a library that is unpacked at each start cannot load.
JAVA_TOOL_OPTIONS='-Djava.io.tmpdir=Q:\none' check_commands

step "Open the last release's unit by a double click"
double_click ancien.roulement
screenshot 1-last-release
close_window
exits 0 cli export ancien.roulement --month 2027-03 -o after.csv
exits 0 cmp before.csv after.csv

step "Search in the window"
# The past is never adapted, and 2055 has the calendar of 2027.
sed -e 's/2027-03-08/2027-01-11/' -e 's/2027-03-14/2027-01-17/' -e 's/"2027-/"2055-/g' "$units/leave-sick-week.json" >sick.json
exits 0 cli convert sick.json 'médecine B.roulement'
exits 1 cli check 'médecine B.roulement' --month 2055-01
double_click 'médecine B.roulement'
screenshot 2-planning
press ctrl+r
screenshot 3-adapt
press Return
screenshot 4-proposal
press Return
screenshot 5-accepted
exits 0 cli check 'médecine B.roulement' --month 2055-01
exits 0 cat "/proc/$(xdotool getwindowpid "$window")/maps"
says 'Roulement/app/native/ortools\.dll'
says 'Roulement/runtime/bin/msvcp140\.dll'
[ ! -e "$profile/.openjfx" ] || fail "JavaFX unpacked its libraries"

step "Two programs on one unit"
cp 'médecine B.roulement' held.roulement
printf '%s\n' Name,From,To,Code 'Agent D005,2055-06-07,2055-06-11,CA' >june.csv
exits 2 cli import 'médecine B.roulement' june.csv --as leave -o 'médecine B.roulement'
says "$(id -un)"
first=$window
double_click 'médecine B.roulement'
screenshot 6-second-program
close_window
exits 0 cmp held.roulement 'médecine B.roulement'

step "Neither upgrade nor uninstall while it runs"
exits 3 silently "$package-setup.exe" /D=
exits 3 silently "$home/uninstall.exe" '_?='
check_files
window=$first
close_window
exits 0 cli import 'médecine B.roulement' june.csv --as leave -o 'médecine B.roulement'

step "Uninstall"
cp "$settings/settings.properties" settings.before
exits 0 wine "$home/uninstall.exe" /S
is_unregistered() { ! wine reg query "$uninstall_key"; }
eventually "the uninstaller" is_unregistered
exits 0 diff <(find "$home" -type f | sort) <(printf '%s\n' "${kept[@]}" | sort)
exits 0 cmp settings.before "$settings/settings.properties"
exits 1 wine reg query 'HKCU\Software\Classes\.roulement'
[ ! -e "$shortcut" ] || fail "the shortcut is left"

step "The portable zip, in French and with no temporary folder"
unzip -q "$package.zip" -d "$drive/Clé USB"
home="$drive/Clé USB/Roulement"
exits 0 cli check "$(windows_name "${kept[1]}")"
(cd "$home" && exits 0 wine cmd /c associate.cmd)
double_click démo/demo.roulement '-Duser.language=fr -Djava.io.tmpdir=Q:\none'
screenshot 7-portable
close_window
(cd "$home" && exits 0 wine cmd /c associate.cmd /remove)
exits 1 wine reg query 'HKCU\Software\Classes\.roulement'

[ ! -e "$settings/faults.log" ] || fail "a fault was logged: $(cat "$settings/faults.log")"
