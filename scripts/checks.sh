# shellcheck shell=bash
# What the scripts that try a package check with. They set `results` to a folder, where every command's output is logged.

output=$results/last-output.txt

step() {
  echo "[$SECONDS s] $*" | tee -a "$results/log.txt"
}

fail() {
  echo "FAILED: $*" >&2
  [ ! -f "$output" ] || tail -n 30 "$output" >&2
  exit 1
}

# exits STATUS COMMAND...: runs it into a pipe, and keeps what it wrote for `says`.
exits() {
  local status=0
  "${@:2}" </dev/null 2>&1 | tr -d '\r' >"$output" || status=$?
  { echo "\$ ${*:2}"; cat "$output"; } >>"$results/log.txt"
  [ $status = "$1" ] || fail "${*:2} gave status $status, not $1"
}

holds() {
  grep -qaE -- "$2" "$1" || fail "$1 does not hold $2"
}

says() {
  holds "$output" "$1"
}

pdf_holds() {
  exits 0 pdftotext "$1" -
  says "$2"
}

zip_holds() {
  exits 0 unzip -p "$1"
  says "$2"
}

# eventually WHAT COMMAND...: waits two minutes at most for it to succeed.
eventually() {
  local deadline=$((SECONDS + 120))
  until "${@:2}" >/dev/null 2>&1; do
    [ $SECONDS -lt $deadline ] || fail "waited in vain for $1"
    sleep 1
  done
}
