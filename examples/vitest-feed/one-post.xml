<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Tea notes</title>
  <updated>${xmlunit.isDateTime}</updated>
  <entry>
    <id>urn:example:post:1</id>
    <title>First flush</title>
    <updated>${xmlunit.isDateTime}</updated>
  </entry>
</feed>
