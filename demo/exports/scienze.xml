<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa1</controlfield>
  <controlfield tag="008">200101s1962    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">111.85</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Eco, Umberto,</subfield>
    <subfield code="d">1932-2016.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Opera aperta :</subfield>
    <subfield code="b">forma e indeterminazione nelle poetiche contemporanee /</subfield>
    <subfield code="c">Umberto Eco</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Milano :</subfield>
    <subfield code="b">Bompiani,</subfield>
    <subfield code="c">1962.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Estetica</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">111.8 ECO 1</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa2</controlfield>
  <controlfield tag="008">200101s1975    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">302.2</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Eco, Umberto,</subfield>
    <subfield code="d">1932-2016.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Trattato di semiotica generale /</subfield>
    <subfield code="c">Umberto Eco</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Milano :</subfield>
    <subfield code="b">Bompiani,</subfield>
    <subfield code="c">1975.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Semiotica</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">302.2 ECO 2</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa3</controlfield>
  <controlfield tag="008">200101s1947    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">940.53</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Levi, Primo,</subfield>
    <subfield code="d">1919-1987.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Se questo è un uomo /</subfield>
    <subfield code="c">Primo Levi</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">De Silva,</subfield>
    <subfield code="c">1947.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Auschwitz</subfield>
    <subfield code="x">Memorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">940.5 LEV 3</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa4</controlfield>
  <controlfield tag="008">200101s1958    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">940.53</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Levi, Primo,</subfield>
    <subfield code="d">1919-1987.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Se questo è un uomo /</subfield>
    <subfield code="c">Primo Levi</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1958.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Saggi</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Auschwitz</subfield>
    <subfield code="x">Memorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">940.5 LEV 4</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa5</controlfield>
  <controlfield tag="008">200101s1963    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">940.53</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Levi, Primo,</subfield>
    <subfield code="d">1919-1987.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">La tregua /</subfield>
    <subfield code="c">Primo Levi</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1963.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">I coralli</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Guerra mondiale 1939-1945</subfield>
    <subfield code="x">Memorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">940.5 LEV 5</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa6</controlfield>
  <controlfield tag="008">200101s1976    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">945.39</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Ginzburg, Carlo</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">Il formaggio e i vermi :</subfield>
    <subfield code="b">il cosmo di un mugnaio del '500 /</subfield>
    <subfield code="c">Carlo Ginzburg</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1976.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Inquisizione</subfield>
    <subfield code="x">Friuli</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Cultura popolare</subfield>
    <subfield code="x">Storia</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">945.3 GIN 6</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa7</controlfield>
  <controlfield tag="008">200101s1891    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">641.5945</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Artusi, Pellegrino,</subfield>
    <subfield code="d">1820-1911.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">La scienza in cucina e l'arte di mangiar bene /</subfield>
    <subfield code="c">Pellegrino Artusi</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Firenze :</subfield>
    <subfield code="b">Landi,</subfield>
    <subfield code="c">1891.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Cucina italiana</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">641.5 ART 7</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa8</controlfield>
  <controlfield tag="008">200101s1973    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">372.6</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Rodari, Gianni,</subfield>
    <subfield code="d">1920-1980.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Grammatica della fantasia :</subfield>
    <subfield code="b">introduzione all'arte di inventare storie /</subfield>
    <subfield code="c">Gianni Rodari</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1973.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Piccola biblioteca Einaudi</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Creatività</subfield>
    <subfield code="x">Educazione</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">372.6 ROD 8</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa9</controlfield>
  <controlfield tag="008">200101s1632    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">520</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Galilei, Galileo,</subfield>
    <subfield code="d">1564-1642.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Dialogo sopra i due massimi sistemi del mondo /</subfield>
    <subfield code="c">Galileo Galilei</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Firenze :</subfield>
    <subfield code="b">Landini,</subfield>
    <subfield code="c">1632.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Astronomia</subfield>
    <subfield code="x">Storia</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Sistema solare</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">520 GAL 9</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa10</controlfield>
  <controlfield tag="008">200101s1764    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">364.6</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Beccaria, Cesare,</subfield>
    <subfield code="d">1738-1794.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Dei delitti e delle pene /</subfield>
    <subfield code="c">Cesare Beccaria</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Livorno :</subfield>
    <subfield code="b">Coltellini,</subfield>
    <subfield code="c">1764.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Diritto penale</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Pena di morte</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">364.6 BEC 10</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa11</controlfield>
  <controlfield tag="008">200101s1532    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">320.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Machiavelli, Niccolò,</subfield>
    <subfield code="d">1469-1527.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">Il principe /</subfield>
    <subfield code="c">Niccolò Machiavelli</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Roma :</subfield>
    <subfield code="b">Blado,</subfield>
    <subfield code="c">1532.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Politica</subfield>
    <subfield code="x">Teorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">320.1 MAC 11</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa12</controlfield>
  <controlfield tag="008">200101s1568    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">709.2</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Vasari, Giorgio,</subfield>
    <subfield code="d">1511-1574.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">Le vite de' più eccellenti pittori, scultori e architettori /</subfield>
    <subfield code="c">Giorgio Vasari</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Firenze :</subfield>
    <subfield code="b">Giunti,</subfield>
    <subfield code="c">1568.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Arte</subfield>
    <subfield code="x">Italia</subfield>
    <subfield code="x">Biografie</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Rinascimento</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">709.2 VAS 12</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa13</controlfield>
  <controlfield tag="008">200101s1570    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">720</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Palladio, Andrea,</subfield>
    <subfield code="d">1508-1580.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="2">
    <subfield code="a">I quattro libri dell'architettura /</subfield>
    <subfield code="c">Andrea Palladio</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Venezia :</subfield>
    <subfield code="b">De Franceschi,</subfield>
    <subfield code="c">1570.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Architettura</subfield>
    <subfield code="x">Trattati</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Rinascimento</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">720 PAL 13</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa14</controlfield>
  <controlfield tag="008">200101s1948    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">720.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Zevi, Bruno,</subfield>
    <subfield code="d">1918-2000.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Saper vedere l'architettura /</subfield>
    <subfield code="c">Bruno Zevi</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1948.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Saggi</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Architettura</subfield>
    <subfield code="x">Teorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">720.1 ZEV 14</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa15</controlfield>
  <controlfield tag="008">200101s1981    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">745.4</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Munari, Bruno,</subfield>
    <subfield code="d">1907-1998.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Da cosa nasce cosa :</subfield>
    <subfield code="b">appunti per una metodologia progettuale /</subfield>
    <subfield code="c">Bruno Munari</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Roma :</subfield>
    <subfield code="b">Laterza,</subfield>
    <subfield code="c">1981.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Design</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">745.4 MUN 15</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa16</controlfield>
  <controlfield tag="008">200101s1947    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">335.43</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Gramsci, Antonio,</subfield>
    <subfield code="d">1891-1937.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Lettere dal carcere /</subfield>
    <subfield code="c">Antonio Gramsci</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Torino :</subfield>
    <subfield code="b">Einaudi,</subfield>
    <subfield code="c">1947.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Antifascismo</subfield>
    <subfield code="x">Lettere</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">335.4 GRA 16</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa17</controlfield>
  <controlfield tag="008">200101s2014    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">530</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Rovelli, Carlo</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Sette brevi lezioni di fisica /</subfield>
    <subfield code="c">Carlo Rovelli</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Milano :</subfield>
    <subfield code="b">Adelphi,</subfield>
    <subfield code="c">2014.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Piccola biblioteca Adelphi</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Fisica</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">530 ROV 17</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa18</controlfield>
  <controlfield tag="008">200101s1987    xx            000 0 ita d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">610.92</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Levi-Montalcini, Rita,</subfield>
    <subfield code="d">1909-2012.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Elogio dell'imperfezione /</subfield>
    <subfield code="c">Rita Levi-Montalcini</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Milano :</subfield>
    <subfield code="b">Garzanti,</subfield>
    <subfield code="c">1987.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Neurobiologia</subfield>
    <subfield code="x">Memorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">610.9 LEV 18</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa19</controlfield>
  <controlfield tag="008">200101s1968    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">792.01</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Brook, Peter,</subfield>
    <subfield code="d">1925-2022.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The empty space /</subfield>
    <subfield code="c">Peter Brook</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">MacGibbon &amp; Kee,</subfield>
    <subfield code="c">1968.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Theater</subfield>
    <subfield code="x">Philosophy</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">792.0 BRO 19</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa20</controlfield>
  <controlfield tag="008">200101s1859    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">576.82</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Darwin, Charles,</subfield>
    <subfield code="d">1809-1882.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">On the origin of species by means of natural selection /</subfield>
    <subfield code="c">Charles Darwin</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Murray,</subfield>
    <subfield code="c">1859.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Evolution (Biology)</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Natural selection</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">576.8 DAR 20</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa21</controlfield>
  <controlfield tag="008">200101s1962    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">363.738</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Carson, Rachel,</subfield>
    <subfield code="d">1907-1964.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Silent spring /</subfield>
    <subfield code="c">Rachel Carson</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Boston :</subfield>
    <subfield code="b">Houghton Mifflin,</subfield>
    <subfield code="c">1962.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Pesticides</subfield>
    <subfield code="x">Environmental aspects</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">363.7 CAR 21</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa22</controlfield>
  <controlfield tag="008">200101s1976    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">576.5</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Dawkins, Richard</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The selfish gene /</subfield>
    <subfield code="c">Richard Dawkins</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Oxford :</subfield>
    <subfield code="b">Oxford University Press,</subfield>
    <subfield code="c">1976.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Evolution (Biology)</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Genetics</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">576.5 DAW 22</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa23</controlfield>
  <controlfield tag="008">200101s1988    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">523.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Hawking, Stephen,</subfield>
    <subfield code="d">1942-2018.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="2">
    <subfield code="a">A brief history of time :</subfield>
    <subfield code="b">from the big bang to black holes /</subfield>
    <subfield code="c">Stephen Hawking</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Toronto :</subfield>
    <subfield code="b">Bantam,</subfield>
    <subfield code="c">1988.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Cosmology</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">523.1 HAW 23</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa24</controlfield>
  <controlfield tag="008">200101s1985    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">530.143</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Feynman, Richard P.,</subfield>
    <subfield code="d">1918-1988.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">QED :</subfield>
    <subfield code="b">the strange theory of light and matter /</subfield>
    <subfield code="c">Richard P. Feynman</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Princeton :</subfield>
    <subfield code="b">Princeton University Press,</subfield>
    <subfield code="c">1985.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Quantum electrodynamics</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">530.1 FEY 24</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa25</controlfield>
  <controlfield tag="008">200101s1962    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">501</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Kuhn, Thomas S.,</subfield>
    <subfield code="d">1922-1996.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The structure of scientific revolutions /</subfield>
    <subfield code="c">Thomas S. Kuhn</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Chicago :</subfield>
    <subfield code="b">University of Chicago Press,</subfield>
    <subfield code="c">1962.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Science</subfield>
    <subfield code="x">Philosophy</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Science</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">501 KUH 25</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa26</controlfield>
  <controlfield tag="008">200101s1957    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">520.9</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Kuhn, Thomas S.,</subfield>
    <subfield code="d">1922-1996.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The Copernican revolution /</subfield>
    <subfield code="c">Thomas S. Kuhn</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Cambridge, Mass. :</subfield>
    <subfield code="b">Harvard University Press,</subfield>
    <subfield code="c">1957.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Astronomy</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Science</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">520.9 KUH 26</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa27</controlfield>
  <controlfield tag="008">200101s1979    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">510.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Hofstadter, Douglas R.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Gödel, Escher, Bach :</subfield>
    <subfield code="b">an eternal golden braid /</subfield>
    <subfield code="c">Douglas R. Hofstadter</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">New York :</subfield>
    <subfield code="b">Basic Books,</subfield>
    <subfield code="c">1979.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Artificial intelligence</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Mathematics</subfield>
    <subfield code="x">Philosophy</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">510.1 HOF 27</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa28</controlfield>
  <controlfield tag="008">200101s1978    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">005.133</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Kernighan, Brian W.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The C programming language /</subfield>
    <subfield code="c">Brian W. Kernighan, Dennis M. Ritchie</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Englewood Cliffs :</subfield>
    <subfield code="b">Prentice-Hall,</subfield>
    <subfield code="c">1978.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Programming languages</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Ritchie, Dennis M.</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">005.1 KER 28</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa29</controlfield>
  <controlfield tag="008">200101s1949    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">003.54</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Shannon, Claude E.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The mathematical theory of communication /</subfield>
    <subfield code="c">Claude E. Shannon, Warren Weaver</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Urbana :</subfield>
    <subfield code="b">University of Illinois Press,</subfield>
    <subfield code="c">1949.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Information theory</subfield>
  </datafield>
  <datafield tag="700" ind1="1" ind2=" ">
    <subfield code="a">Weaver, Warren</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">003.5 SHA 29</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa30</controlfield>
  <controlfield tag="008">200101s1931    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">020.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Ranganathan, S. R.,</subfield>
    <subfield code="d">1892-1972.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The five laws of library science /</subfield>
    <subfield code="c">S. R. Ranganathan</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Madras :</subfield>
    <subfield code="b">Madras Library Association,</subfield>
    <subfield code="c">1931.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Library science</subfield>
    <subfield code="x">Philosophy</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">020.1 RAN 30</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa31</controlfield>
  <controlfield tag="008">200101s1776    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">330.153</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Smith, Adam,</subfield>
    <subfield code="d">1723-1790.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">An inquiry into the nature and causes of the wealth of nations /</subfield>
    <subfield code="c">Adam Smith</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Strahan and Cadell,</subfield>
    <subfield code="c">1776.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Economics</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">330.1 SMI 31</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa32</controlfield>
  <controlfield tag="008">200101s1936    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">330.156</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Keynes, John Maynard,</subfield>
    <subfield code="d">1883-1946.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The general theory of employment, interest and money /</subfield>
    <subfield code="c">John Maynard Keynes</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Macmillan,</subfield>
    <subfield code="c">1936.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Economics</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Money</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">330.1 KEY 32</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa33</controlfield>
  <controlfield tag="008">200101s1951    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">320.53</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Arendt, Hannah,</subfield>
    <subfield code="d">1906-1975.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The origins of totalitarianism /</subfield>
    <subfield code="c">Hannah Arendt</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">New York :</subfield>
    <subfield code="b">Harcourt, Brace,</subfield>
    <subfield code="c">1951.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Totalitarianism</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">320.5 ARE 33</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa34</controlfield>
  <controlfield tag="008">200101s1961    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">307.76</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Jacobs, Jane,</subfield>
    <subfield code="d">1916-2006.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The death and life of great American cities /</subfield>
    <subfield code="c">Jane Jacobs</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">New York :</subfield>
    <subfield code="b">Random House,</subfield>
    <subfield code="c">1961.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Cities and towns</subfield>
    <subfield code="x">Planning</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">307.7 JAC 34</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa35</controlfield>
  <controlfield tag="008">200101s1950    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">709</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Gombrich, E. H.,</subfield>
    <subfield code="d">1909-2001.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The story of art /</subfield>
    <subfield code="c">E. H. Gombrich</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Phaidon,</subfield>
    <subfield code="c">1950.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Art</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">709 GOM 35</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa36</controlfield>
  <controlfield tag="008">200101s1851    xx            000 0 eng d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">720.945</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Ruskin, John,</subfield>
    <subfield code="d">1819-1900.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">The stones of Venice /</subfield>
    <subfield code="c">John Ruskin</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">London :</subfield>
    <subfield code="b">Smith, Elder,</subfield>
    <subfield code="c">1851.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Architecture</subfield>
    <subfield code="x">Italy</subfield>
    <subfield code="x">Venice</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">720.9 RUS 36</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa37</controlfield>
  <controlfield tag="008">200101s1949    xx            000 0 fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">305.4</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Beauvoir, Simone de,</subfield>
    <subfield code="d">1908-1986.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">Le deuxième sexe /</subfield>
    <subfield code="c">Simone de Beauvoir</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Paris :</subfield>
    <subfield code="b">Gallimard,</subfield>
    <subfield code="c">1949.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Femmes</subfield>
    <subfield code="x">Conditions sociales</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">305.4 BEA 37</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa38</controlfield>
  <controlfield tag="008">200101s1938    xx            000 0 fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">792.01</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Artaud, Antonin,</subfield>
    <subfield code="d">1896-1948.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">Le théâtre et son double /</subfield>
    <subfield code="c">Antonin Artaud</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Paris :</subfield>
    <subfield code="b">Gallimard,</subfield>
    <subfield code="c">1938.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Théâtre</subfield>
    <subfield code="x">Philosophie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">792.0 ART 38</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa39</controlfield>
  <controlfield tag="008">200101s1955    xx            000 0 fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">306.0981</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Lévi-Strauss, Claude,</subfield>
    <subfield code="d">1908-2009.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Tristes tropiques /</subfield>
    <subfield code="c">Claude Lévi-Strauss</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Paris :</subfield>
    <subfield code="b">Plon,</subfield>
    <subfield code="c">1955.</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" ">
    <subfield code="a">Terre humaine</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Ethnologie</subfield>
    <subfield code="x">Brésil</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">306.0 LÉV 39</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa40</controlfield>
  <controlfield tag="008">200101s1949    xx            000 0 fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">909.09822</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Braudel, Fernand,</subfield>
    <subfield code="d">1902-1985.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="3">
    <subfield code="a">La Méditerranée et le monde méditerranéen à l'époque de Philippe II /</subfield>
    <subfield code="c">Fernand Braudel</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Paris :</subfield>
    <subfield code="b">Armand Colin,</subfield>
    <subfield code="c">1949.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Méditerranée</subfield>
    <subfield code="x">Histoire</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">909.0 BRA 40</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa41</controlfield>
  <controlfield tag="008">200101s1923    xx            000 0 fre d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">720.1</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Le Corbusier,</subfield>
    <subfield code="d">1887-1965.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Vers une architecture /</subfield>
    <subfield code="c">Le Corbusier</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Paris :</subfield>
    <subfield code="b">Crès,</subfield>
    <subfield code="c">1923.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Architecture</subfield>
    <subfield code="x">Philosophie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">720.1 LE  41</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa42</controlfield>
  <controlfield tag="008">200101s1781    xx            000 0 ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">121</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Kant, Immanuel,</subfield>
    <subfield code="d">1724-1804.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Kritik der reinen Vernunft /</subfield>
    <subfield code="c">Immanuel Kant</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Riga :</subfield>
    <subfield code="b">Hartknoch,</subfield>
    <subfield code="c">1781.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Erkenntnistheorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">121 KAN 42</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa43</controlfield>
  <controlfield tag="008">200101s1900    xx            000 0 ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">154.63</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Freud, Sigmund,</subfield>
    <subfield code="d">1856-1939.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="4">
    <subfield code="a">Die Traumdeutung /</subfield>
    <subfield code="c">Sigmund Freud</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Leipzig :</subfield>
    <subfield code="b">Deuticke,</subfield>
    <subfield code="c">1900.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Psychoanalyse</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Traum</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">154.6 FRE 43</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa44</controlfield>
  <controlfield tag="008">200101s1917    xx            000 0 ger d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">530.11</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Einstein, Albert,</subfield>
    <subfield code="d">1879-1955.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Über die spezielle und die allgemeine Relativitätstheorie /</subfield>
    <subfield code="c">Albert Einstein</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Braunschweig :</subfield>
    <subfield code="b">Vieweg,</subfield>
    <subfield code="c">1917.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Relativitätstheorie</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">530.1 EIN 44</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa45</controlfield>
  <controlfield tag="008">200101s1687    xx            000 0 lat d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">531</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Newton, Isaac,</subfield>
    <subfield code="d">1642-1727.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Philosophiae naturalis principia mathematica /</subfield>
    <subfield code="c">Isaac Newton</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Londini :</subfield>
    <subfield code="b">Streater,</subfield>
    <subfield code="c">1687.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Mechanics</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Science</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">531 NEW 45</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">isa46</controlfield>
  <controlfield tag="008">200101s1610    xx            000 0 lat d</controlfield>
  <datafield tag="082" ind1="0" ind2="4">
    <subfield code="a">520</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Galilei, Galileo,</subfield>
    <subfield code="d">1564-1642.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Sidereus nuncius /</subfield>
    <subfield code="c">Galileo Galilei</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Venetiis :</subfield>
    <subfield code="b">Baglioni,</subfield>
    <subfield code="c">1610.</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4">
    <subfield code="a">Astronomy</subfield>
    <subfield code="x">History</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="h">520 GAL 46</subfield>
  </datafield>
</record>
</collection>
