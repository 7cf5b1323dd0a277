<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="de">
  <id>urn:uuid:32370d92-ffc5-586d-83ec-ac5b613ce8fd</id>
  <title>Preise und Vertragsunterlagen</title>
  <updated>2025-04-01T00:00:00Z</updated>
  <link rel="self" href="feed.xml"></link>
  <link rel="alternate" href="index.html"></link>
  <entry>
    <id>urn:uuid:f39ad691-9b87-536f-a2b2-6282e5882766</id>
    <title>Kleinstrom: Fassung ab 1. Juni 2025</title>
    <updated>2025-04-01T00:00:00Z</updated>
    <author>
      <name>Musterwerke GmbH</name>
    </author>
    <link rel="alternate" href="klein/2025-06-01/index.html"></link>
    <summary>Vertragsunterlagen ab 1. Juni 2025. Geändert: Preise, Preisblatt.</summary>
  </entry>
  <entry>
    <id>urn:uuid:8b4b36d9-633b-5b46-bbd6-1ba3d7e4ba67</id>
    <title>Kleinstrom: Fassung ab 1. Januar 2025 berichtigt</title>
    <updated>2025-04-01T00:00:00Z</updated>
    <author>
      <name>Musterwerke GmbH</name>
    </author>
    <link rel="alternate" href="klein/2025-01-01/index.html"></link>
    <summary>Die Zahlungsweise war falsch angegeben.</summary>
  </entry>
  <entry>
    <id>urn:uuid:8e9ff99b-aee3-55de-926d-7b9ab61b27c0</id>
    <title>Kleinstrom: Fassung ab 1. Januar 2025</title>
    <updated>2024-12-01T00:00:00Z</updated>
    <author>
      <name>Musterwerke GmbH</name>
    </author>
    <link rel="alternate" href="klein/2025-01-01/index.html"></link>
    <summary>Vertragsunterlagen ab 1. Januar 2025.</summary>
  </entry>
</feed>
