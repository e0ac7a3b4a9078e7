#!/bin/sh
# Opens Torsio's page in the browser. With arguments it is the command line.
[ $# -gt 0 ] || set -- serve --open
real=$0
case $real in */*) ;; *) real=./$real ;; esac
while [ -h "$real" ]; do
  link=$(readlink "$real")
  case $link in /*) real=$link ;; *) real=${real%/*}/$link ;; esac
done
exec "${real%/*}/bin/torsio" "$@"
