@echo off
rem Starts Java for the window or for a command. The waterloop.cmd of a checkout and that of an installation both end here,
rem having set JAVA to the Java program, JAR to waterloop.jar and OPTIONS to the folder of this file.

rem No word, or a lone one with an ending, opens the window, which is better off without the options for short runs.
if "%~1"=="" goto window
if "%~2"=="" if not "%~x1"=="" goto window
"%JAVA%" "@%OPTIONS%\all.options" "@%OPTIONS%\command.options" %WATERLOOP_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:window
"%JAVA%" "@%OPTIONS%\all.options" %WATERLOOP_JAVA_OPTIONS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
