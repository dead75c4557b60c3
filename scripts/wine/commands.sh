# shellcheck shell=bash
# Runs every command through `cli` in the current folder, and reads what each writes.

check_commands() {
  cp "$units"/{cycle-day-team,leave-sick-week,training-five-people}.json "$root/resources/examples/clinical-trials.json" .
  check_demo
  check_solvers
  check_import
  check_exports
}

check_demo() {
  step "The demo"
  exits 0 cli demo -o démo --lang fr
  says '^0 infraction aux règles, .* écarts au cycle'
  pdf_holds démo/july.pdf 'Aubépine Chloé'
  exits 0 cli check démo/demo.roulement --from 2027-06-21 --to 2027-09-12
}

check_solvers() {
  step "Every solver"
  exits 0 cli generate cycle-day-team.json -o équipe.roulement
  says '^ *12 .*[0-9]:[0-9][0-9]$'
  exits 0 cli check équipe.roulement

  exits 0 cli relax leave-sick-week.json --from 2027-03-01 --to 2027-03-21 -o adapté.roulement --time-limit 60
  says ' 0 places uncovered, 2 cells changed'
  exits 0 cli check adapté.roulement --from 2027-03-01 --to 2027-03-21

  exits 0 cli size cycle-day-team.json
  [[ $(tail -n 1 "$output") =~ ^([5-9]|1[0-2])$ ]] || fail "the smallest team is not between 5 and the 12 who do the work"

  printf '%s\n' time,people 00:00,0 08:00,3 16:00,0 >workload.csv
  exits 0 cli shifts workload.csv -o shifts.csv
  holds shifts.csv '^08:00,16:00,3'

  exits 0 cli tasks clinical-trials.json --from 2027-01-04 --to 2027-01-10 -o tâches.roulement --time-limit 10
  exits 0 cli export tâches.roulement --from 2027-01-04 --to 2027-01-10 --document task-people -o task-people.pdf
  pdf_holds task-people.pdf 'Prélèvements'

  exits 0 cli train training-five-people.json --month 2027-02 -o postes.roulement --time-limit 10
  exits 0 cli export postes.roulement --month 2027-02 --document training -o training.pdf
  pdf_holds training.pdf 'T3'

  # Three people, of whom one is on each of two shifts every day.
  printf '%s\n' 7 3 2 '1 1 1 1 1 1 1' '1 1 1 1 1 1 1' 'D 360 480 2 7' 'A 840 480 2 7' '1 7' '2 7' '1 0' 'A D' >rotation.txt
  exits 0 cli benchmark rotation.txt -o answers --time-limit 10
  [ "$(tr -cd D <answers/rotation.txt.answer)$(tr -cd A <answers/rotation.txt.answer)" = DDDDDDDAAAAAAA ] ||
    fail "the instance's answer does not cover its shifts"
}

check_import() {
  step "An import"
  # As Excel writes it on a French Windows.
  printf '%s\r\n' 'Nom;Du;Au;Code' 'Aubépine Chloé;18/10/2027;22/10/2027;CA' | iconv -f UTF-8 -t CP1252 >congés.csv
  exits 0 cli import démo/demo.roulement congés.csv --as leave -o démo/demo.roulement
  exits 0 cli export démo/demo.roulement --from 2027-10-18 --to 2027-10-22 --excel -o octobre.csv
  holds octobre.csv 'Aubépine Chloé.*CA'
}

check_exports() {
  step "Every export"
  local july=(export démo/demo.roulement --month 2027-07) document
  for document in wall people cycle leave day; do
    exits 0 cli "${july[@]}" --document $document -o $document.pdf
    pdf_holds $document.pdf 'Aubépine Chloé'
  done
  exits 0 cli export "$(windows_name "$units/every-key-2.json")" --month 2027-01 --document changes -o changes.pdf
  pdf_holds changes.pdf '[Cc]hange'
  exits 0 cli export tâches.roulement --from 2027-01-04 --to 2027-01-10 --document task-days -o task-days.pdf
  pdf_holds task-days.pdf 'Prélèvements'
  exits 0 cli export postes.roulement --month 2027-02 --document matrix -o matrix.pdf
  pdf_holds matrix.pdf 'C5'

  exits 0 cli "${july[@]}" -o juillet.xlsx
  zip_holds juillet.xlsx 'Aubépine Chloé'
  exits 0 cli "${july[@]}" -o juillet.ics
  holds juillet.ics '^DTSTART.*:202707'
  exits 0 cli "${july[@]}" -o calendriers.zip
  zip_holds calendriers.zip '^DTSTART.*:202707'
  exits 0 cli "${july[@]}" -o juillet.csv
  holds juillet.csv '2027-07-31'
  exits 0 cli "${july[@]}" --payroll -o paie.csv
  holds paie.csv 'Aubépine Chloé.*[0-9]'
  exits 0 cli "${july[@]}" --payroll -o paie.xlsx
  zip_holds paie.xlsx 'Aubépine Chloé'
  exits 0 cli convert démo/demo.roulement unité.json
  holds unité.json '2027-10-18'
}
