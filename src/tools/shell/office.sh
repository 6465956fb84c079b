# shellcheck shell=bash
# Finds the LibreOffice that ./run works with, and puts its soffice and unopkg on PATH.

flatpak_id=org.libreoffice.LibreOffice
# The tests search a folder of their own in place of the whole system.
system=${VERDICT_SYSTEM_ROOT:-}
debian_program=$system/usr/lib/libreoffice/program

# The office in use: the folder of its programs, "flatpak" or "snap". It is empty while none is found.
office=

# program_folder PATH: the folder of soffice and unopkg, given either program, a link to one, or the installation.
program_folder() {
  local path folder
  path=$(readlink -f "$1") || return 1
  for folder in "$path" "$path/program" "$path/Contents/MacOS" "$(dirname "$path")"; do
    if [ -x "$folder/soffice" ] && [ -x "$folder/unopkg" ]; then
      echo "$folder"
      return
    fi
  done
  return 1
}

# Debian splits LibreOffice into packages, so its programs may be there without Calc or Java support.
office_has() {
  [ -n "$office" ] && { [ "$office" != "$debian_program" ] || [ -e "$office/$1" ]; }
}

# try_folder PATH: uses the office there, if it has Calc.
try_folder() {
  office=$(program_folder "$1") && office_has libsclo.so && return
  office=
  return 1
}

has_sandboxed() {
  case "$1" in
    flatpak) flatpak info "$flatpak_id" ;;
    snap) snap list libreoffice ;;
  esac >/dev/null 2>&1
}

search_office() {
  local place
  try_folder "$(command -v soffice || command -v libreoffice || echo none)" && return
  while IFS= read -r place; do
    try_folder "$place" && return
  done < <(printf '%s\n' "$system"/opt/libreoffice* | sort -rV)
  try_folder "$system/Applications/LibreOffice.app" && return
  for place in flatpak snap; do
    if has_sandboxed "$place"; then
      office=$place
      return
    fi
  done
}

# A sandbox has a /tmp of its own, so the private profiles are kept in the project.
wrap_sandbox() {
  local folder=$PWD/target/office program start
  mkdir -p "$folder/tmp"
  for program in soffice unopkg; do
    if [ "$office" = flatpak ]; then
      start="flatpak run --die-with-parent --filesystem=$(printf %q "$PWD")"
      start+=" --command=/app/libreoffice/program/$program $flatpak_id"
    else
      start="snap run --shell libreoffice -c 'exec \"\$SNAP/lib/libreoffice/program/$program\" \"\$@\"' $program"
    fi
    printf '#!/usr/bin/env bash\nexec %s "$@"\n' "$start" >"$folder/$program"
    chmod +x "$folder/$program"
  done
  export JDK_JAVA_OPTIONS="${JDK_JAVA_OPTIONS:-} \"-Djava.io.tmpdir=$folder/tmp\""
  PATH=$folder:$PATH
}

# find_office [CHOICE]: CHOICE is a path, "flatpak" or "snap". Without one, it takes the first office that has Calc.
find_office() {
  if [ -z "${1:-}" ]; then
    search_office
  elif has_sandboxed "$1" && [[ $1 = flatpak || $1 = snap ]]; then
    office=$1
  elif ! office=$(program_folder "$1"); then
    echo "No LibreOffice was found at $1. Give its folder, its soffice program, flatpak or snap." >&2
    exit 1
  fi
  case "$office" in
    "") return ;;
    flatpak | snap) wrap_sandbox ;;
    *) PATH=$office:$PATH ;;
  esac
  echo "Using LibreOffice from $office" >&2
}

# With nobody to ask, as in CI, the answer is yes.
may_install_office() {
  local answer
  [ -t 0 ] && [ -z "${CI:-}" ] || return 0
  echo "No LibreOffice Calc was found. If you have one, say no, and name it: ./run --office PATH COMMAND" >&2
  read -rp "Install LibreOffice Calc with apt? [y/N] " answer
  [[ $answer = [yY]* ]]
}
