# The law by date. docs/check.md explains the keys; content/shared/recht.yaml adds to this file or replaces rules by id.
compiled: 2026-08-19 # the newest consolidated text that was read

expired:
  - id: os-plattform
    from: 2025-07-20
    words: [os-plattform, online-streitbeilegungs-plattform, online-streitbeilegungsplattform, plattform zur online-streitbeilegung,
            odr-plattform, eu-streitschlichtungsplattform, eu-streitbeilegungsplattform, plattform für online-streitbeilegung,
            plattform für die online-streitbeilegung, außergerichtliche online-streitbeilegung, außergerichtlichen online-streitbeilegung,
            ec.europa.eu/odr, ec.europa.eu/consumers/odr, 524/2013]
    reason: the EU platform for online dispute resolution closed on 20.07.2025
    fix: remove the notice and its link; the notice on the Schlichtungsstelle stays
    source: Regulation (EU) 2024/3228
    status: secondary source
  - id: wertersatz
    from: 2022-05-28
    cites: [§ 357 Abs. 8 BGB]
    reason: § 357 Abs. 8 BGB became § 357a Abs. 2 BGB on 28.05.2022
    fix: cite § 357a Abs. 2 BGB
    source: §§ 357, 357a BGB
    status: read in the statute
  - id: widerruf-hoechstfrist
    from: 2026-06-19
    cites: [§ 356 Abs. 3 Satz 2 BGB]
    reason: § 356 Abs. 3 Satz 2 BGB became Abs. 4 Satz 1 on 19.06.2026
    fix: cite § 356 Abs. 4 Satz 1 BGB
    source: § 356 BGB
    status: read in the statute
  - id: widerruf-erloeschen
    from: 2026-06-19
    cites: [§ 356 Abs. 4 BGB]
    near: [vollständig, dienstleistung, vorzeitig]
    reason: the early end of the right of withdrawal moved from § 356 Abs. 4 BGB to Abs. 5 on 19.06.2026
    fix: cite § 356 Abs. 5 BGB
    source: § 356 BGB
    status: read in the statute
  - id: widerruf-digitale-inhalte
    from: 2026-06-19
    cites: [§ 356 Abs. 5 BGB]
    near: [digitale]
    reason: the rule on digital content moved from § 356 Abs. 5 BGB to Abs. 6 on 19.06.2026
    fix: cite § 356 Abs. 6 BGB
    source: § 356 BGB
    status: read in the statute
  - id: widerruf-teilzeit
    from: 2026-06-19
    cites: [§ 356a BGB]
    near: [teilzeit, urlaubsprodukt]
    reason: the former § 356a BGB became § 356c on 19.06.2026
    fix: cite § 356c BGB
    source: § 356c BGB
    status: read in the statute
  - id: ablav
    from: 2024-01-01
    words: [ablav, abla-umlage, abschaltbare-lasten, abschaltbare lasten-umlage, umlage abschaltbare lasten, für abschaltbare lasten,
            zu abschaltbaren lasten, über abschaltbare lasten]
    reason: the AbLaV is out of force, and its levy ended on 31.12.2023
    fix: remove the levy
    source: § 20 Abs. 2 AbLaV
    status: read in the statute
  - id: eeg-umlage
    from: 2023-01-01
    words: [eeg-umlage, eeg umlage, umlage nach dem erneuerbare-energien-gesetz, umlagen nach dem erneuerbare-energien-gesetz,
            umlage nach erneuerbare-energien-gesetz, umlage nach dem eeg, umlagen nach dem eeg, umlage nach eeg, umlagen nach eeg,
            erneuerbare-energien-umlage, eeg- und kwk, "eeg-, kwk"]
    cites: [§ 60 EEG]
    reason: the EEG levy was abolished on 01.01.2023
    fix: remove the levy; a label now says "gefördert nach dem EEG"
    source: § 60 EEG, § 42 EnWG
    status: read in the statute
  - id: sperre-118b
    from: 2024-05-01
    cites: [§ 118b EnWG]
    reason: § 118b EnWG applied only through 30.04.2024
    fix: remove it; since 23.12.2025, § 41f EnWG governs disconnection
    source: § 118b EnWG
    status: read in the statute
  - id: stromnzv
    from: 2026-01-01
    words: [stromnzv, stromnetzzugangsverordnung]
    reason: the StromNZV went out of force on 31.12.2025
    fix: remove it
    source: Art. 15 Abs. 4, BGBl. 2023 I Nr. 405
    status: read in the statute
  - id: abwendungsvereinbarung
    from: 2025-12-23
    cites: [§ 19 Abs. 2 StromGVV, § 19 Abs. 3 StromGVV, § 19 Abs. 4 StromGVV, § 19 Abs. 5 StromGVV]
    reason: disconnection for arrears moved from § 19 StromGVV to §§ 41f, 41g EnWG on 23.12.2025
    fix: cite § 41f or § 41g EnWG
    source: §§ 41f, 41g EnWG
    status: read in the statute
  - id: umzug
    from: 2022-07-29
    cites: [§ 41b Abs. 4 EnWG]
    near: [umzug, wohnsitz]
    reason: the right to terminate on moving house moved to § 41b Abs. 5 EnWG
    fix: cite § 41b Abs. 5 EnWG
    source: § 41b EnWG
    status: not verified
  - id: ersatzversorgung-ende
    from: 2022-07-29
    cites: [§ 38 Abs. 2 EnWG]
    near: [endet, drei monate]
    reason: the end of Ersatzversorgung moved to § 38 Abs. 4 EnWG
    fix: cite § 38 Abs. 4 EnWG
    source: § 38 EnWG
    status: not verified
  - id: pangv
    from: 2022-05-28
    cites: [§ 3 PAngV]
    near: [arbeitspreis, mengenpreis]
    reason: the rule on energy prices moved to § 14 PAngV
    fix: cite § 14 PAngV
    source: § 14 PAngV
    status: not verified

# A sentence with one of these only tells what used to hold.
historic: [a. f., alter fassung, ehemals, früher, vormals, bis zum 31.12., bis 31.12., entfallen ist, ist entfallen, abgeschafft, außer kraft, eingestellt,
           nicht mehr, entfällt, entfiel, weggefallen, aufgehoben, auf null, "wurde "]

required:
  - {id: vertrag-anschrift, in: contract, from: 2021-07-27, what: the supplier's postal address, needs: [[postal-code]], source: § 41 Abs. 1 Satz 2 Nr. 1 EnWG, status: read in the statute}
  - {id: vertrag-kontakt, in: contract, from: 2025-12-23, what: "the supplier's phone number, e-mail address and register court", needs: [[tel], ["@"], [amtsgericht, registergericht]], source: § 41 Abs. 1 Satz 2 Nr. 1 EnWG, status: read in the statute}
  - {id: vertrag-verbrauchsstelle, in: contract, from: 2021-07-27, what: the identification number of the point of supply, needs: [[marktlokation, identifikationsnummer, malo]], source: § 41 Abs. 1 Satz 2 Nr. 2 EnWG, status: read in the statute}
  - {id: vertrag-laufzeit, in: contract, from: 2021-07-27, what: the start and duration of the contract, needs: [[lieferbeginn, vertragsbeginn, beginnt], [laufzeit, unbestimmte zeit, vertragsdauer]], source: § 41 Abs. 1 Satz 2 Nr. 3 EnWG, status: read in the statute}
  - {id: vertrag-messstellenbetrieb, in: terms, from: 2021-07-27, what: whether metering is included, needs: [[messstellenbetrieb]], source: § 41 Abs. 1 Satz 2 Nr. 4 EnWG, status: read in the statute}
  - {id: vertrag-preisanpassung, in: terms, what: how prices change and how to terminate, needs: [[preisanpassung, preisänderung, änderungen der preise, festpreis], [kündig]], source: § 41 Abs. 1 Satz 2 Nr. 5 EnWG, status: read in the statute}
  - {id: vertrag-grundversorgung, in: contract, from: 2021-07-27, what: whether the supply is inside or outside Grundversorgung, needs: [[grundversorgung]], source: § 41 Abs. 1 Satz 2 Nr. 6 EnWG, status: read in the statute}
  - {id: vertrag-zahlung, in: terms, what: billing and the ways to pay, needs: [[abrechnung], [lastschrift, überweisung, zahlungsweise]], source: § 41 Abs. 1 Satz 2 Nr. 7 EnWG, status: read in the statute}
  - {id: vertrag-haftung, in: terms, what: liability, needs: [[haftung, haftet]], source: § 41 Abs. 1 Satz 2 Nr. 8 EnWG, status: read in the statute}
  - {id: vertrag-wechsel, in: terms, what: the free and speedy change of supplier, needs: [[lieferantenwechsel, wechsel des lieferanten, wechsels des lieferanten], [zügig]], source: § 41 Abs. 1 Satz 2 Nr. 9 EnWG, status: read in the statute}
  - {id: vertrag-tarife, in: terms, what: where to find current tariffs and maintenance fees, needs: [[wartung]], source: § 41 Abs. 1 Satz 2 Nr. 10 EnWG, status: read in the statute}
  - {id: vertrag-schlichtung, in: terms, what: the Schlichtungsstelle with its website and the duty to take part, needs: [[schlichtungsstelle], [schlichtungsstelle-energie.de], [teilnahme, teilzunehmen, teilnehmen]], source: § 41 Abs. 1 Satz 2 Nr. 11 EnWG, status: read in the statute}
  - {id: vertrag-verbraucherservice, in: terms, what: the Verbraucherservice of the Bundesnetzagentur, needs: [[verbraucherservice], [bundesnetzagentur]], source: § 41 Abs. 1 Satz 2 Nr. 12 EnWG, status: read in the statute}
  - {id: vertrag-widerruf, in: contract, what: the right of withdrawal, needs: [[widerrufsbelehrung, widerrufsrecht]], source: Art. 246a § 1 Abs. 2 EGBGB, status: read in the statute}
  - {id: widerruf-frist, in: withdrawal, what: the period of 14 days from conclusion, needs: [[14 tage, vierzehn tage], [vertragsschluss, vertragsabschluss, geschlossen, zustande]], source: "§ 355 Abs. 2 BGB", status: read in the statute}
  - {id: widerruf-erklaerung, in: withdrawal, what: how to declare it and that timely dispatch is enough, needs: [[erklärung], [absend, abzusend, abschick, abzuschick, abgesandt, abgeschickt]], source: Anlage 1 zu Art. 246a EGBGB, status: read in the statute}
  - {id: widerruf-anschrift, in: withdrawal, what: the postal address, needs: [[postal-code]], source: Anlage 1 zu Art. 246a EGBGB, status: read in the statute}
  - {id: widerruf-kontakt, in: withdrawal, from: 2022-05-28, what: a phone number and an e-mail address, needs: [[telefon, tel., "tel:", "tel +", "tel 0"], ["@"]], source: Anlage 1 zu Art. 246a EGBGB, status: not verified}
  - {id: widerruf-formular, in: withdrawal, what: the model withdrawal form, needs: [[widerrufsformular]], source: Art. 246a § 1 Abs. 2 EGBGB, status: read in the statute}
  - {id: widerruf-folgen, in: withdrawal, what: the refund and the payment for early supply, needs: [[erstatt, zurückzuzahlen, rückzahlung], [angemessenen betrag, wertersatz]], source: Art. 246a § 1 Abs. 2 EGBGB, status: read in the statute}
  - {id: widerruf-funktion, in: withdrawal, from: 2026-06-19, what: "the online withdrawal function, which contracts concluded online need", needs: [[widerrufsfunktion, „vertrag widerrufen, widerrufsbutton, schaltfläche, online unter]], source: § 356a BGB, status: read in the statute}

limits:
  - id: erstlaufzeit
    period: erstlaufzeit
    max: 2 Jahre
    unless: [garantie, zertifikat, raten]
    after: [laufzeit von, laufzeit beträgt, "laufzeit:", vertrag läuft, vertrag wird für die dauer von, vertrag wird für,
            laufzeit des vertrags beträgt, laufzeit des vertrages beträgt]
    reason: a consumer's first term
    source: § 309 Nr. 9 BGB
    status: read in the statute
  - id: verlaengerung
    from: 2022-03-01
    period: verlaengerung
    max: 1 Monat
    open_ended: true
    sentence: [[verläng]]
    unless: [garantie, frist verlängert, sich die frist, sich diese frist]
    after: [um]
    reason: the time for which a tacit renewal binds
    source: § 309 Nr. 9 BGB
    status: read in the statute
  - id: verlaengerung-alt
    until: 2022-02-28
    period: verlaengerung
    max: 1 Jahr
    sentence: [[verläng]]
    unless: [garantie, frist verlängert, sich die frist, sich diese frist]
    after: [um]
    reason: a tacit renewal
    source: § 309 Nr. 9 BGB
    status: read in the statute
  - id: kuendigung
    from: 2022-03-01
    kinds: [sondervertrag]
    period: kuendigung
    max: 1 Monat
    sentence: [[kündig, kündbar], [laufzeit, ablauf, vertragsende, kündigungsfrist, monatsende, vertrag kann, vertrag ist]]
    unless: [umzug, auszug, einbau, wohnsitz, änderung, anpassung, übertrag, außerordentlich, ankündig, angekündigt]
    after: [frist von, frist beträgt, "frist:", mit, nicht, spätestens, mindestens]
    reason: the notice period
    source: § 309 Nr. 9 BGB
    status: read in the statute
  - id: kuendigung-alt
    until: 2022-02-28
    kinds: [sondervertrag]
    period: kuendigung
    max: 3 Monate
    sentence: [[kündig], [laufzeit, ablauf, vertragsende, kündigungsfrist beträgt]]
    after: [frist von, frist beträgt]
    reason: the notice period
    source: § 309 Nr. 9 BGB
    status: read in the statute
  - id: kuendigung-grundversorgung
    kinds: [grundversorgung]
    period: kuendigung
    max: 2 Wochen
    reason: the notice period in Grundversorgung
    source: § 20 StromGVV
    status: read in the statute
  - id: preisaenderung
    from: 2021-07-27
    kinds: [sondervertrag]
    period: preisaenderung
    min: 1 Monat
    sentence: [[preisanpassung, preisänderung, änderungen der preise, preiserhöhung], [mitteil, mitgeteilt, "teilen ", "teilt ", informier, unterricht, ankündig, angekündigt]]
    unless: [bei haushaltskunden, kein haushaltskunde, unternehmer, gewerbe]
    after: [spätestens, mindestens]
    reason: a household's notice of a price change
    source: § 41 Abs. 5 EnWG
    status: read in the statute
  - id: preisaenderung-grundversorgung
    kinds: [grundversorgung]
    period: preisaenderung
    min: 6 Wochen
    reason: the notice of a price change in Grundversorgung
    source: § 5 Abs. 2 StromGVV
    status: read in the statute
  - id: kuendigungsbestaetigung
    from: 2021-07-27
    period: kuendigungsbestaetigung
    max: 1 Woche
    sentence: [[kündigung], [bestätig]]
    after: [innerhalb von, innerhalb einer frist von, binnen]
    reason: the time to confirm a termination
    source: § 41b Abs. 1 EnWG
    status: read in the statute
  - id: sperre-ankuendigung
    from: 2025-12-23
    period: sperre-ankuendigung
    min: 8 Werktage
    sentence: [[unterbrechung, sperr], [ankündig, angekündigt, anzukündigen]]
    after: [kunden, spätestens, mindestens]
    reason: the notice of a disconnection
    source: § 41f EnWG
    status: read in the statute

price_days:
  - {id: preistag-grundversorgung, kinds: [grundversorgung], days: [1], source: § 5 Abs. 2 StromGVV, status: read in the statute}
  - {id: preistag-ersatzversorgung, kinds: [ersatzversorgung], from: 2022-07-29, days: [1, 15], source: § 38 Abs. 3 EnWG, status: not verified}
  - {id: preistag-vertrag, kinds: [sondervertrag], days: [1], promised: [monatsersten, monatsbeginn, ersten eines monats, beginn eines monats], source: the product's own terms, status: not verified}

label_deadlines:
  - {id: kennzeichnung-november, until: 2024-12-31, month: 11, source: § 42 Abs. 1 Nr. 1 EnWG, status: read in the statute}
  - {id: kennzeichnung-juli, from: 2025-01-01, month: 7, source: § 42 Abs. 1 Nr. 1 EnWG, status: not verified}

concession_caps:
  - id: konzessionsabgabe
    source: § 2 Abs. 2 KAV
    status: read in the statute
    nt: 0,61
    bands:
      - {inhabitants: 25000, cap: "1,32"}
      - {inhabitants: 100000, cap: "1,59"}
      - {inhabitants: 500000, cap: "1,99"}
      - {cap: "2,39"}

# Abbreviations that are right as they stand. A near miss of one of them is reported.
statutes: >-
  AbLaV AEUV AGB AGG AktG AO ARegV AVBEltV AVBFernwärmeV AVBGasV AVBWasserV BauGB BDSG BEHG BFSG BFSGV BGB BGBl BGH
  BImSchG BImSchV BMG BNetzA CISG DDG DS-GVO DSGVO EDL-G EEG EEV EGBGB EichG EnEfG EnergieStG EnEV EnFG EnSiG EnSikuMaV EnWG
  EStG EWPBG EWSG FFVAV GasGVV GasNEV GasNZV GEG GewO GG GKG GmbH GmbHG GPKE GVG GWB GwG HGB HkRNDV InsO KAV KWKG LSV
  MaStRV MessEG MessEV MessZV MsbG NAV NDAV PAngV ProdHaftG RDG RVG SGB StGB StPO StromGVV StromNEV StromNZV StromPBG StromStG
  StromStV TDDDG TKG TMG TTDSG UKlaG UmwG UStDV UStG UWG VSBG VVG VwGO VwVfG WEG WHG WindSeeG ZAG ZPO
  BEG EnergieStV EnVKG EnWKG GEIG KSG KWG SGG TEHG WPG WpHG

# What a clause can be about, each with the beginnings of the words that name it.
subjects:
  - [textform]
  - [abschlag, abschläge]
  - [vorauszahlung]
  - [umsatzsteuer, mehrwertsteuer]
  - [zutritt]
  - [schätz]
  - [diebstahl, umgehung, umgeht]
  - [vertragsstrafe]
  - [aufrechn, aufgerechnet]
  - [sicherheitsleistung]
  - [nachprüfung]
  - [messstellenbetrieb]
  - [bonität]
  - [preisgarantie]
  - [lastschrift]
  - [umzug, auszug, umzieh]
  - [verzug, rückstand]
  - [widerruf]
  - [schlichtung]
  - [haftung, haftet]
