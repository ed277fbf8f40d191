<soap:Envelope xmlns:soap="http://www.w3.org/2003/05/soap-envelope">
  <soap:Body>
    <order xmlns="urn:example:shop" id="${xmlunit.isNumber}" placed="${xmlunit.isDateTime}">
      <line sku="tea" qty="1"><price currency="EUR">4.20</price></line>
      <line sku="jam" qty="2"><price currency="EUR">3.10</price></line>
      <note>Gift wrap &amp; card</note>
    </order>
  </soap:Body>
</soap:Envelope>
