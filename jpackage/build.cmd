@echo off
rem Makes Waterloop with a Java runtime of its own, as a folder or as a Windows installer. The twin of jpackage/build.
setlocal
set "HERE=%~dp0"
for %%D in ("%~dp0..") do set "ROOT=%%~fD"
set "KIND=%~1"
set "DESTINATION=%~f2"
if "%~2"=="" set "DESTINATION=%ROOT%\target\installers"
if "%KIND%"=="app-image" goto begin
if "%KIND%"=="msi" goto begin
echo Usage: jpackage\build app-image^|msi [DIR]. A deb, rpm or dmg is made on the system that it is for. 1>&2
exit /b 2

:begin
set "JDK="
if defined JAVA_HOME set "JDK=%JAVA_HOME%\bin\"
set "WORK=%TEMP%\waterloop-build-%RANDOM%%RANDOM%"
set "IMAGE=%WORK%\image\Waterloop"
if "%KIND%"=="msi" goto version
if not exist "%DESTINATION%\Waterloop" goto version
if exist "%DESTINATION%\Waterloop\app\Waterloop.cfg" goto version
echo "%DESTINATION%\Waterloop" is in the way, and is not an earlier image. 1>&2
exit /b 2

:version
mkdir "%WORK%\input" "%WORK%\toolbox"
rem This also builds the jars, if they are stale.
call "%ROOT%\waterloop.cmd" --version >"%WORK%\version.txt"
if errorlevel 1 goto failed
for /f "usebackq tokens=2" %%V in ("%WORK%\version.txt") do set "VERSION=%%V"
echo Making the %KIND% of Waterloop %VERSION%... 1>&2

copy "%ROOT%\app\launcher\target\waterloop.jar" "%WORK%\input" >nul
xcopy /e /i /q "%ROOT%\app\launcher\target\lib" "%WORK%\input\lib" >nul
xcopy /e /i /q "%ROOT%\app\launcher\src\main\jvm" "%WORK%\input\jvm" >nul
if errorlevel 1 goto failed
del "%WORK%\input\jvm\start.sh"

rem ToolboxFX carries fonts that nothing here loads, some of them without a licence to pass them on.
pushd "%WORK%\input\lib"
for %%J in (toolboxfx-*.jar) do set "TOOLBOX=%%~fJ"
popd
pushd "%WORK%\toolbox"
"%JDK%jar" -xf "%TOOLBOX%"
del /q eu\hansolo\toolboxfx\font\*.?tf
"%JDK%jar" -cMf "%TOOLBOX%" .
popd
if errorlevel 1 goto failed

"%JDK%jlink" "@%HERE%runtime.options" --output "%WORK%\runtime"
if errorlevel 1 goto failed
rem The archive of Java's own classes saves time at every start.
"%WORK%\runtime\bin\java" -Xshare:dump >nul
if errorlevel 1 goto failed

"%JDK%jpackage" "@%HERE%product.options" "@%HERE%image.options" --app-version %VERSION% --type app-image ^
  --icon "%HERE%windows\waterloop.ico" --input "%WORK%\input" --runtime-image "%WORK%\runtime" --dest "%WORK%\image"
if errorlevel 1 goto failed

rem The command, the samples and the licences.
mkdir "%IMAGE%\bin" "%IMAGE%\licences"
copy "%HERE%windows\waterloop.cmd" "%IMAGE%\bin" >nul
copy "%ROOT%\LICENSE" "%IMAGE%\licences\waterloop.txt" >nul
copy "%ROOT%\docs\licences.md" "%IMAGE%\licences\third-party.md" >nul
xcopy /e /i /q "%ROOT%\sample-projects" "%IMAGE%\samples" >nul
if errorlevel 1 goto failed
pushd "%IMAGE%\samples" && del /s /q *.out *.wlr *.hbi *.bak >nul 2>nul
popd
pushd "%WORK%\input\lib"
for %%J in (*.jar) do call :licence "%%~nJ"
popd

if "%KIND%"=="msi" goto installer
if exist "%DESTINATION%\Waterloop" rmdir /s /q "%DESTINATION%\Waterloop"
xcopy /e /i /q /h /k "%IMAGE%" "%DESTINATION%\Waterloop" >nul
if errorlevel 1 goto failed
echo "%DESTINATION%\Waterloop"
goto done

:installer
rem Windows knows a later version by the upgrade code, so that must never change.
"%JDK%jpackage" "@%HERE%product.options" --app-version %VERSION% --type msi --app-image "%IMAGE%" --dest "%DESTINATION%" ^
  --icon "%HERE%windows\waterloop.ico" --license-file "%IMAGE%\licences\waterloop.txt" ^
  --file-associations "%HERE%associations\project.properties" --file-associations "%HERE%associations\epanet.properties" ^
  --win-menu --win-menu-group Waterloop --win-dir-chooser --win-upgrade-uuid c239c19b-2c18-4607-9049-e528f1651562
if errorlevel 1 goto failed
echo "%DESTINATION%\Waterloop-%VERSION%.msi"

:done
rmdir /s /q "%WORK%"
exit /b 0

:failed
echo The %KIND% was not made. 1>&2
rmdir /s /q "%WORK%"
exit /b 2

:licence
"%JDK%jar" -xf "%~1.jar" META-INF/LICENSE META-INF/NOTICE
if exist META-INF move META-INF "%IMAGE%\licences\%~1" >nul
exit /b 0
