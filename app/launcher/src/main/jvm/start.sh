# shellcheck shell=sh disable=SC2154,SC2086
# Starts Java for the window or for a command. The `waterloop` of a checkout and that of an installation both end here, having set
#   java     the Java program
#   jar      waterloop.jar
#   options  the folder of this file
#   sample   a small project to rehearse on
#   archive  where to keep the classes that commands load, if not beside the jar
# WATERLOOP_JAVA_OPTIONS is meant to be split into words.

# Without a locale, or with one that is not installed, Java cannot open a file whose name has more than ASCII.
settle_locale() {
  case $(locale charmap 2>&1) in
    *ANSI_X3.4* | *locale:*) if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then export LC_ALL=C.UTF-8; fi ;;
  esac
}

# An archive of the classes that commands load. It fits one Java and one place; Java does without one that does not fit.
refresh_archive() {
  made_for=
  [ ! -f "$archive.for" ] || read -r made_for <"$archive.for" || true
  if [ "$made_for" = "$java $jar" ] && [ -n "$(find "$archive.for" -newer "$jar")" ]; then
    return
  fi
  mkdir -p "${archive%/*}" 2>/dev/null && [ -w "${archive%/*}" ] || return 0
  echo "$java $jar" >"$archive.for"
  if "$java" "@$options/all.options" "@$options/command.options" -XX:ArchiveClassesAtExit="$archive.$$" \
    -XX:+SuppressFatalErrorMessage -XX:-CreateCoredumpOnCrash -cp "$jar" \
    org.waterloop.launcher.Rehearsal "$sample" >/dev/null 2>&1 </dev/null && [ -s "$archive.$$" ]; then
    mv -f "$archive.$$" "$archive"
  else
    rm -f "$archive.$$" "$archive"
  fi
}

start() {
  settle_locale

  # No word, or a lone one with a dot or a slash, opens the window.
  case $#:$1 in
    1:-*) ;;
    0: | 1:*[./]*) exec "$java" "@$options/all.options" $WATERLOOP_JAVA_OPTIONS -jar "$jar" "$@" ;;
  esac

  archive=${archive:-${jar%/*}/commands.jsa}
  refresh_archive
  [ -s "$archive" ] && shared=-XX:SharedArchiveFile=$archive || shared=-Xshare:auto

  # Other commands last longer, or work in code that is not ours. Java announces the directives unless it is silenced, which
  # would also hide what it has to say about a user's own options.
  case $1:$WATERLOOP_JAVA_OPTIONS in
    run: | bench:) set -- -XX:-DisplayVMOutput -XX:CompilerDirectivesFile="$options/compilers.json" -jar "$jar" "$@" ;;
    *) set -- -jar "$jar" "$@" ;;
  esac
  exec "$java" "@$options/all.options" "@$options/command.options" "$shared" $WATERLOOP_JAVA_OPTIONS "$@"
}
