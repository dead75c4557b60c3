# shellcheck shell=bash
# Drives Roulement's window under Wine, on a screen of its own. `window` is the one that was opened last.

start_screen() {
  export DISPLAY=${TEST_DISPLAY:-:41}
  if xdotool getdisplaygeometry >/dev/null 2>&1; then fail "display $DISPLAY is in use: name a free one in TEST_DISPLAY"; fi
  Xvfb "$DISPLAY" -screen 0 1440x900x24 -noreset >"$results/screen.log" 2>&1 &
  started+=($!)
  eventually "the screen" xdotool getdisplaygeometry
  HOME=$scratch openbox >>"$results/screen.log" 2>&1 &
  started+=($!)
}

windows() {
  xdotool search --onlyvisible --name '– Roulement$' | sort || true
}

has_new_window() {
  window=$(comm -13 <(echo "$1") <(windows))
  [ -n "$window" ]
}

# double_click FILE [JAVA_OPTIONS]
double_click() {
  local key before
  # Windows shows a user's classes in HKEY_CLASSES_ROOT. Wine does not, so they are copied there.
  for key in .roulement Roulement.Unit; do
    exits 0 wine reg copy "HKCU\\Software\\Classes\\$key" "HKCR\\$key" /s /f
  done
  before=$(windows)
  # Under Wine, JavaFX only draws in software.
  JAVA_TOOL_OPTIONS="-Dprism.order=sw ${2:-}" wine start "$(windows_name "$PWD/$1")" >>"$results/log.txt" 2>&1
  eventually "the window of $1" has_new_window "$before"
  xdotool windowactivate --sync "$window"
}

# A key is sometimes lost on its way through Wine, so it is pressed again if the screen shows nothing of it.
press() {
  local before turn
  before=$(import -window root -format '%#' info:)
  for turn in {0..29}; do
    if [ $((turn % 10)) = 0 ]; then exits 0 xdotool key --delay 100 "$1"; fi
    sleep 1
    [ "$before" = "$(import -window root -format '%#' info:)" ] || return 0
  done
  fail "$1 does nothing"
}

# True once the screen shows more than a blank window, and has not changed for a while. A search moves its progress bar.
is_still() {
  local before colours
  before=$(import -window root -format '%k %#' info:)
  colours=${before%% *}
  sleep 4
  [ "$colours" -gt 1000 ] && [ "$before" = "$(import -window root -format '%k %#' info:)" ]
}

screenshot() {
  sleep 2
  eventually "the window to be drawn ($1)" is_still
  import -window root "$results/$1.png"
}

close_window() {
  local program
  program=$(xdotool getwindowpid "$window")
  xdotool windowactivate --sync "$window" key alt+F4
  eventually "the program to end" test ! -e "/proc/$program/exe"
}
