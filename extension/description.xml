<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006" xmlns:d="http://openoffice.org/extensions/description/2006"
             xmlns:lo="http://libreoffice.org/extensions/description/2011" xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.verdict"/>
  <version value="@version@"/>
  <dependencies>
    <lo:LibreOffice-minimal-version d:name="LibreOffice 7.4" value="7.4"/>
  </dependencies>
  <display-name><name lang="en">Verdict</name></display-name>
  <icon><default xlink:href="icon.png"/></icon>
  <extension-description><src lang="en" xlink:href="description.txt"/></extension-description>
</description>
