@echo off
rem Makes a double click on a .roulement file open the Roulement of this folder, for this user. With /remove, undoes that.
setlocal
set "classes=HKCU\Software\Classes"
if /i "%~1"=="/remove" goto remove

reg add "%classes%\Roulement.Unit" /ve /d "Roulement" /f >nul
reg add "%classes%\Roulement.Unit\DefaultIcon" /ve /d "%~dp0Roulement.exe,0" /f >nul
rem The odd quotes keep the folder's name quoted for cmd too, which takes no notice of a backslash.
reg add "%classes%\Roulement.Unit\shell\open\command" /ve /d \""%~dp0Roulement.exe"\"" "\"%%1\" /f >nul
if errorlevel 1 exit /b 1
reg add "%classes%\.roulement" /ve /d "Roulement.Unit" /f >nul
exit /b %errorlevel%

:remove
reg delete "%classes%\.roulement" /f >nul 2>&1
reg delete "%classes%\Roulement.Unit" /f >nul 2>&1
exit /b 0
