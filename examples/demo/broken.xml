<?xml version="1.0" encoding="UTF-8"?>
<S:Envelope xmlns:S="http://www.w3.org/2003/05/soap-envelope"><S:Body><ns2:order xmlns:ns2="urn:example:shop" placed="2026-03-14T09:26:53Z" id="4711"><ns2:line qty="1" sku="tea"><ns2:price currency="EUR">4.20</ns2:price></ns2:line><ns2:line qty="3" sku="jam"><ns2:price currency="EUR">3.10</ns2:price></ns2:line></ns2:order></S:Body></S:Envelope>
