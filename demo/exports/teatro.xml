<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000001</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1980    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Il nome della rosa</subfield>
    <subfield code="f">Umberto Eco</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Bompiani</subfield>
    <subfield code="d">1980</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Monasteri</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Medioevo</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Eco</subfield>
    <subfield code="b">Umberto</subfield>
    <subfield code="f">1932-2016</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 ECO 1</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000002</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1957    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Il barone rampante</subfield>
    <subfield code="f">Italo Calvino</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Torino</subfield>
    <subfield code="c">Einaudi</subfield>
    <subfield code="d">1957</subfield>
  </datafield>
  <datafield tag="225" ind1="2" ind2=" ">
    <subfield code="a">I coralli</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Liguria</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Calvino</subfield>
    <subfield code="b">Italo</subfield>
    <subfield code="f">1923-1985</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 CAL 2</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000003</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1988    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Lezioni americane</subfield>
    <subfield code="e">sei proposte per il prossimo millennio</subfield>
    <subfield code="f">Italo Calvino</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Garzanti</subfield>
    <subfield code="d">1988</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Letteratura</subfield>
    <subfield code="x">Teorie</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">801</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Calvino</subfield>
    <subfield code="b">Italo</subfield>
    <subfield code="f">1923-1985</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">801 CAL 3</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000004</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1945    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Cristo si è fermato a Eboli</subfield>
    <subfield code="f">Carlo Levi</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Torino</subfield>
    <subfield code="c">Einaudi</subfield>
    <subfield code="d">1945</subfield>
  </datafield>
  <datafield tag="225" ind1="2" ind2=" ">
    <subfield code="a">Saggi</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Basilicata</subfield>
    <subfield code="x">Memorie</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Levi</subfield>
    <subfield code="b">Carlo</subfield>
    <subfield code="f">1902-1975</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 LEV 4</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000005</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1958    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Il Gattopardo</subfield>
    <subfield code="f">Giuseppe Tomasi di Lampedusa</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Feltrinelli</subfield>
    <subfield code="d">1958</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Sicilia</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Risorgimento</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Tomasi di Lampedusa</subfield>
    <subfield code="b">Giuseppe</subfield>
    <subfield code="f">1896-1957</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 TOM 5</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000006</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1921    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Sei personaggi in cerca d'autore</subfield>
    <subfield code="e">commedia da fare</subfield>
    <subfield code="f">Luigi Pirandello</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Firenze</subfield>
    <subfield code="c">Bemporad</subfield>
    <subfield code="d">1921</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Teatro italiano</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">852.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Pirandello</subfield>
    <subfield code="b">Luigi</subfield>
    <subfield code="f">1867-1936</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">852.9 PIR 6</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000007</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1881    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">I Malavoglia</subfield>
    <subfield code="f">Giovanni Verga</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Treves</subfield>
    <subfield code="d">1881</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Sicilia</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Pescatori</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.8</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Verga</subfield>
    <subfield code="b">Giovanni</subfield>
    <subfield code="f">1840-1922</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.8 VER 7</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000008</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1831    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Canti</subfield>
    <subfield code="f">Giacomo Leopardi</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Firenze</subfield>
    <subfield code="c">Piatti</subfield>
    <subfield code="d">1831</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Poesia italiana</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">851.7</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Leopardi</subfield>
    <subfield code="b">Giacomo</subfield>
    <subfield code="f">1798-1837</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">851.7 LEO 8</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000009</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1940    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Il deserto dei Tartari</subfield>
    <subfield code="f">Dino Buzzati</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Rizzoli</subfield>
    <subfield code="d">1940</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Buzzati</subfield>
    <subfield code="b">Dino</subfield>
    <subfield code="f">1906-1972</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 BUZ 9</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000010</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1913    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Canne al vento</subfield>
    <subfield code="f">Grazia Deledda</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Treves</subfield>
    <subfield code="d">1913</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Sardegna</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.8</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Deledda</subfield>
    <subfield code="b">Grazia</subfield>
    <subfield code="f">1871-1936</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.8 DEL 10</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000011</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1962    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Favole al telefono</subfield>
    <subfield code="f">Gianni Rodari</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Torino</subfield>
    <subfield code="c">Einaudi</subfield>
    <subfield code="d">1962</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Letteratura per ragazzi</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Rodari</subfield>
    <subfield code="b">Gianni</subfield>
    <subfield code="f">1920-1980</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 ROD 11</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000012</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1974    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Morte accidentale di un anarchico</subfield>
    <subfield code="f">Dario Fo</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Torino</subfield>
    <subfield code="c">Einaudi</subfield>
    <subfield code="d">1974</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Teatro italiano</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">852.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Fo</subfield>
    <subfield code="b">Dario</subfield>
    <subfield code="f">1926-2016</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">852.9 FO, 12</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000013</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1950    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Napoli milionaria!</subfield>
    <subfield code="f">Eduardo De Filippo</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Torino</subfield>
    <subfield code="c">Einaudi</subfield>
    <subfield code="d">1950</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Teatro italiano</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Napoli</subfield>
    <subfield code="x">Teatro</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">852.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">De Filippo</subfield>
    <subfield code="b">Eduardo</subfield>
    <subfield code="f">1900-1984</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">852.9 DE  13</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000014</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1947    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="1" ind2=" ">
    <subfield code="a">ita</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">La fattoria degli animali</subfield>
    <subfield code="f">George Orwell</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Milano</subfield>
    <subfield code="c">Mondadori</subfield>
    <subfield code="d">1947</subfield>
  </datafield>
  <datafield tag="454" ind1=" " ind2="0">
    <subfield code="t">Animal farm</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Totalitarismo</subfield>
    <subfield code="x">Narrativa</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Orwell</subfield>
    <subfield code="b">George</subfield>
    <subfield code="f">1903-1950</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.9 ORW 14</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000015</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1983    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="1" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">The name of the rose</subfield>
    <subfield code="f">Umberto Eco</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">San Diego</subfield>
    <subfield code="c">Harcourt Brace Jovanovich</subfield>
    <subfield code="d">1983</subfield>
  </datafield>
  <datafield tag="454" ind1=" " ind2="0">
    <subfield code="t">Il nome della rosa</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Monasteries</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Middle Ages</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">853.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Eco</subfield>
    <subfield code="b">Umberto</subfield>
    <subfield code="f">1932-2016</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">853.9 ECO 15</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000016</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1818    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Frankenstein, or, The modern Prometheus</subfield>
    <subfield code="f">Mary Shelley</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">Lackington</subfield>
    <subfield code="d">1818</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Scientists</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Monsters</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.7</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Shelley</subfield>
    <subfield code="b">Mary</subfield>
    <subfield code="f">1797-1851</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.7 SHE 16</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000017</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1871    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Middlemarch</subfield>
    <subfield code="e">a study of provincial life</subfield>
    <subfield code="f">George Eliot</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Edinburgh</subfield>
    <subfield code="c">Blackwood</subfield>
    <subfield code="d">1871</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">England</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.8</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Eliot</subfield>
    <subfield code="b">George</subfield>
    <subfield code="f">1819-1880</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.8 ELI 17</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000018</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1927    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">To the lighthouse</subfield>
    <subfield code="f">Virginia Woolf</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">Hogarth Press</subfield>
    <subfield code="d">1927</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Families</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Woolf</subfield>
    <subfield code="b">Virginia</subfield>
    <subfield code="f">1882-1941</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.9 WOO 18</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000019</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1945    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Animal farm</subfield>
    <subfield code="e">a fairy story</subfield>
    <subfield code="f">George Orwell</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">Secker &amp; Warburg</subfield>
    <subfield code="d">1945</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Totalitarianism</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Animals</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Orwell</subfield>
    <subfield code="b">George</subfield>
    <subfield code="f">1903-1950</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.9 ORW 19</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000020</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1958    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Things fall apart</subfield>
    <subfield code="f">Chinua Achebe</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">Heinemann</subfield>
    <subfield code="d">1958</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Nigeria</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">823.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Achebe</subfield>
    <subfield code="b">Chinua</subfield>
    <subfield code="f">1930-2013</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">823.9 ACH 20</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000021</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1939    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Old Possum's book of practical cats</subfield>
    <subfield code="f">T. S. Eliot</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">Faber and Faber</subfield>
    <subfield code="d">1939</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Cats</subfield>
    <subfield code="x">Poetry</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Animals</subfield>
    <subfield code="x">Poetry</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">821.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Eliot</subfield>
    <subfield code="b">T. S.</subfield>
    <subfield code="f">1888-1965</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">821.9 ELI 21</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000022</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1954    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="1" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Waiting for Godot</subfield>
    <subfield code="f">Samuel Beckett</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">New York</subfield>
    <subfield code="c">Grove Press</subfield>
    <subfield code="d">1954</subfield>
  </datafield>
  <datafield tag="454" ind1=" " ind2="0">
    <subfield code="t">En attendant Godot</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">French drama</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">842.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Beckett</subfield>
    <subfield code="b">Samuel</subfield>
    <subfield code="f">1906-1989</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">842.9 BEC 22</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000023</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1949    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Death of a salesman</subfield>
    <subfield code="f">Arthur Miller</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">New York</subfield>
    <subfield code="c">Viking</subfield>
    <subfield code="d">1949</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">American drama</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">812.52</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Miller</subfield>
    <subfield code="b">Arthur</subfield>
    <subfield code="f">1915-2005</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">812.5 MIL 23</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000024</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1968    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">eng</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">The empty space</subfield>
    <subfield code="f">Peter Brook</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">London</subfield>
    <subfield code="c">MacGibbon &amp; Kee</subfield>
    <subfield code="d">1968</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Theater</subfield>
    <subfield code="x">Philosophy</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">792.01</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Brook</subfield>
    <subfield code="b">Peter</subfield>
    <subfield code="f">1925-2022</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">792.0 BRO 24</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000025</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1857    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Les fleurs du mal</subfield>
    <subfield code="f">Charles Baudelaire</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Poulet-Malassis et de Broise</subfield>
    <subfield code="d">1857</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Poésie française</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">841.8</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Baudelaire</subfield>
    <subfield code="b">Charles</subfield>
    <subfield code="f">1821-1867</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">841.8 BAU 25</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000026</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1942    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">L'étranger</subfield>
    <subfield code="f">Albert Camus</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Gallimard</subfield>
    <subfield code="d">1942</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Algérie</subfield>
    <subfield code="x">Romans</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">843.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Camus</subfield>
    <subfield code="b">Albert</subfield>
    <subfield code="f">1913-1960</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">843.9 CAM 26</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000027</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1978    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">La vie mode d'emploi</subfield>
    <subfield code="f">Georges Perec</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Hachette</subfield>
    <subfield code="d">1978</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="x">Romans</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">843.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Perec</subfield>
    <subfield code="b">Georges</subfield>
    <subfield code="f">1936-1982</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">843.9 PER 27</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000028</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1952    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">En attendant Godot</subfield>
    <subfield code="f">Samuel Beckett</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Éditions de Minuit</subfield>
    <subfield code="d">1952</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Théâtre français</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">842.914</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Beckett</subfield>
    <subfield code="b">Samuel</subfield>
    <subfield code="f">1906-1989</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">842.9 BEC 28</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000029</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1898    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Cyrano de Bergerac</subfield>
    <subfield code="e">comédie héroïque en cinq actes</subfield>
    <subfield code="f">Edmond Rostand</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Fasquelle</subfield>
    <subfield code="d">1898</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Théâtre français</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">842.8</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Rostand</subfield>
    <subfield code="b">Edmond</subfield>
    <subfield code="f">1868-1918</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">842.8 ROS 29</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000030</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1938    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">fre</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Le théâtre et son double</subfield>
    <subfield code="f">Antonin Artaud</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Paris</subfield>
    <subfield code="c">Gallimard</subfield>
    <subfield code="d">1938</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Théâtre</subfield>
    <subfield code="x">Philosophie</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">792.01</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Artaud</subfield>
    <subfield code="b">Antonin</subfield>
    <subfield code="f">1896-1948</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">792.0 ART 30</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000031</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1808    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ger</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Faust</subfield>
    <subfield code="e">eine Tragödie</subfield>
    <subfield code="f">Johann Wolfgang von Goethe</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Tübingen</subfield>
    <subfield code="c">Cotta</subfield>
    <subfield code="d">1808</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Deutsches Drama</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">832.6</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Goethe</subfield>
    <subfield code="b">Johann Wolfgang von</subfield>
    <subfield code="f">1749-1832</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">832.6 GOE 31</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000032</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1955    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ger</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Leben des Galilei</subfield>
    <subfield code="f">Bertolt Brecht</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Berlin</subfield>
    <subfield code="c">Suhrkamp</subfield>
    <subfield code="d">1955</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Deutsches Drama</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">832.912</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Brecht</subfield>
    <subfield code="b">Bertolt</subfield>
    <subfield code="f">1898-1956</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">832.9 BRE 32</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000033</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1928    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">spa</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Romancero gitano</subfield>
    <subfield code="f">Federico García Lorca</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Madrid</subfield>
    <subfield code="c">Revista de Occidente</subfield>
    <subfield code="d">1928</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Poesía española</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">861.62</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">García Lorca</subfield>
    <subfield code="b">Federico</subfield>
    <subfield code="f">1898-1936</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">861.6 GAR 33</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000034</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1842    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">rus</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">Мёртвые души</subfield>
    <subfield code="f">Николай Гоголь</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">Москва</subfield>
    <subfield code="c">Университетская типография</subfield>
    <subfield code="d">1842</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Russia</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">891.733</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">Гоголь</subfield>
    <subfield code="b">Николай</subfield>
    <subfield code="f">1809-1852</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">891.7 ГОГ 34</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000035</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d1956    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">ara</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">بين القصرين</subfield>
    <subfield code="f">نجيب محفوظ</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">القاهرة</subfield>
    <subfield code="c">مكتبة مصر</subfield>
    <subfield code="d">1956</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Cairo (Egypt)</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">892.736</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">محفوظ، نجيب</subfield>
    <subfield code="f">1911-2006</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">892.7 محف 35</subfield>
  </datafield>
</record>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nam0 2200000   450 </leader>
  <controlfield tag="001">IT\ICCU\ZZZ\0000036</controlfield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">20200101d2002    u  y0itay50      ba</subfield>
  </datafield>
  <datafield tag="101" ind1="0" ind2=" ">
    <subfield code="a">heb</subfield>
  </datafield>
  <datafield tag="200" ind1="1" ind2=" ">
    <subfield code="a">סיפור על אהבה וחושך</subfield>
    <subfield code="f">עמוס עוז</subfield>
  </datafield>
  <datafield tag="210" ind1=" " ind2=" ">
    <subfield code="a">ירושלים</subfield>
    <subfield code="c">כתר</subfield>
    <subfield code="d">2002</subfield>
  </datafield>
  <datafield tag="606" ind1=" " ind2=" ">
    <subfield code="a">Jerusalem</subfield>
    <subfield code="x">Fiction</subfield>
  </datafield>
  <datafield tag="676" ind1=" " ind2=" ">
    <subfield code="a">892.436</subfield>
  </datafield>
  <datafield tag="700" ind1=" " ind2="1">
    <subfield code="a">עוז</subfield>
    <subfield code="b">עמוס</subfield>
    <subfield code="f">1939-2018</subfield>
  </datafield>
  <datafield tag="852" ind1=" " ind2=" ">
    <subfield code="j">892.4 עוז 36</subfield>
  </datafield>
</record>
</collection>
