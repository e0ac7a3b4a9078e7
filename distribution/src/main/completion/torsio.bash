# Bash completion for Torsio. Source this file, for instance from ~/.bashrc.
# The flags come from the command's own help, so a plug-in's fields complete too.
_torsio() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
  local command=("${COMP_WORDS[1]}")
  [[ ${COMP_WORDS[1]} == catalog ]] && command+=("${COMP_WORDS[2]}")
  case $previous in
    --lang) words='en de it' ;;
    --units) words='metric imperial' ;;
    --format) [[ ${COMP_WORDS[1]} == batch ]] && words='csv jsonl xlsx' || words='text json' ;;
    --rank) words='inertia stiffness length mass' ;;
    --paper) words='a4 letter' ;;
    --load-type) words='uniform non-uniform impact' ;;
    --drive-type) words='machine-tool positioning encoder' ;;
    --mechanism) words='ball-screw belt rack rotary' ;;
    catalog) words='list show export validate schema' ;;
    *)
      if ((COMP_CWORD == 1)); then
        words='select check code batch load trace report catalog serve --help --version'
      elif [[ $current == -* ]]; then
        words=$("$1" "${command[@]}" --help 2>/dev/null | grep -oE -- '--[a-z][a-z0-9-]+' | sort -u)
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}
complete -o default -F _torsio torsio
