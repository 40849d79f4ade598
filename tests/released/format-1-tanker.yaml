# A double-hull product tanker of about 37,000 t deadweight that carries heated cargo.
# The scantlings are illustrative, and are those of no real ship.
format: 1
ship:
  name: Product tanker
  revision: A
  length: 172
  breadth: 27.4
  depth: 17.2
  draught: 11.3
  block_coefficient: 0.8

criteria: [core, iacs]

sections:
  - name: Midship
    x: 86
    symmetric: true            # the port half is drawn
    web_frame_spacing: 3000
    material: AH32
    panels:
      - name: Bottom
        role: bottom
        path: [[0, 0], [12, 0]]
        strakes: [{width: 975, thickness: 15.5}, {thickness: 14.5}]
        corrosion: 3
        stiffeners:
          - {profile: HP 280x11, first: 650, spacing: 650, count: 14}
          - {profile: HP 280x11, at: [10310, 10870, 11430, 11950]}
      - name: Bilge
        role: bilge
        path: [[12, 0], [13.7, 1.7]]
        radius: 1.7
        thickness: 14.5
        corrosion: 3
      - name: Side
        role: side
        path: [[13.7, 1.7], [13.7, 17.2]]
        strakes:
          - {width: 4200, thickness: 14.5}
          - {width: 9000, thickness: 13}
          - {thickness: 14}
        corrosion: 3
        stiffeners:
          - {profile: HP 260x11, first: 50, spacing: 690, count: 5}
          - {profile: HP 240x10, first: 4250, spacing: 750, count: 7}
          - {profile: HP 200x9, first: 10100, spacing: 600, count: 9}
      - name: Deck
        role: deck
        path: [[13.7, 17.2], [3, 17.8], [0, 17.8]]
        thickness: 15.5
        corrosion: 4
        stiffeners:
          - {profile: HP 200x10, at: [500, 1000, 1500], corrosion: 3}
          - {profile: HP 200x10, first: 2583, spacing: 581, count: 14, corrosion: 3, tilt: 1}
          - {profile: HP 200x10, first: 10717, spacing: 600, count: 5, corrosion: 3, tilt: 1}
      - name: Inner bottom
        role: inner-bottom
        path: [[0, 2], [9.75, 2]]
        thickness: 17.5
        corrosion: 4
        stiffeners:
          - {profile: HP 280x11, first: 650, spacing: 650, count: 14, corrosion: 3}
      - name: Hopper
        role: hopper
        path: [[9.75, 2], [11.7, 5.2]]
        thickness: 16
        corrosion: 3
        stiffeners:
          - {profile: HP 260x11, first: 625, spacing: 625, count: 5}
      - name: Inner side
        role: inner-side
        path: [[11.7, 5.2], [11.7, 17.312]]
        strakes:
          - {width: 3333, thickness: 14.5}
          - {width: 5700, thickness: 13.5}
          - {thickness: 15}
        corrosion: 3
        stiffeners:
          - {profile: HP 260x11, first: 667, spacing: 667, count: 8}
          - {profile: HP 220x10, first: 6611, spacing: 611, count: 9}
      - name: Centre girder
        role: girder
        path: [[0, 0], [0, 2]]
        thickness: 15.5
        corrosion: 3
        stiffeners:
          - {profile: HP 280x11, at: [667, 1333], toward: outboard}
      - name: Side girder
        role: girder
        path: [[9.75, 0], [9.75, 2]]
        thickness: 14
        corrosion: 3
        stiffeners:
          - {profile: HP 160x9, at: [667, 1333], toward: outboard}
      - name: Lower stringer
        role: stringer
        path: [[11.7, 5.2], [13.7, 5.2]]
        thickness: 11
        material: A
        corrosion: 3
        stiffeners:
          - {profile: HP 160x9, at: [667, 1333]}
      - name: Upper stringer
        role: stringer
        path: [[11.7, 11.2], [13.7, 11.2]]
        thickness: 12
        material: A
        corrosion: 3
        stiffeners:
          - {profile: HP 160x9, at: [667, 1333]}
      - name: Centre bulkhead
        role: bulkhead
        path: [[0, 2], [0, 17.8]]
        strakes:
          - {width: 5400, thickness: 14}
          - {width: 4800, thickness: 12.5}
          - {thickness: 14.5}
        corrosion: 2.5
        stiffeners:
          - {profile: HP 260x11, first: 680, spacing: 680, count: 10, toward: outboard}
          - {profile: HP 220x10, first: 7400, spacing: 600, count: 14, toward: outboard}

    # A point picks the closed cell round it. Each tank is mirrored, so a load case can name
    # "Cargo" for both, or "Cargo port" for one.
    compartments:
      - {name: Cargo, at: [6, 10]}
      - {name: Ballast, at: [[5, 1], [12, 2.5], [12.7, 8], [12.7, 14]]}

    # With holds, thermal stress is also solved along the ship, bulkheads included.
    holds:
      - {name: No. 4, start: 53, end: 77, bulkhead_thickness: 14}
      - {name: No. 3, start: 77, end: 98, bulkhead_thickness: 14}
      - {name: No. 2, start: 98, end: 119, bulkhead_thickness: 14}

load_cases:
  # At sea: the wave loads of UR S11, on a wave crest or in a trough.
  - name: Ballast, hogging
    still_water_moment: [[0, 0], [52, 1000000], [120, 1000000], [172, 0]]
    wave_moment: hogging
    still_water_shear: 24000
    wave_shear: positive
    draught: 7
    wave_head: 4
    fills:
      Ballast: {density: 1.025, air_pipe_head: 0.76}
  - name: Full load, sagging
    still_water_moment: [[0, 0], [52, -650000], [120, -650000], [172, 0]]
    wave_moment: sagging
    still_water_shear: -24000
    wave_shear: negative
    draught: 11.3
    wave_head: -3
    fills:
      Cargo: {density: 0.9, vapour_pressure: 20}
    vertical_acceleration: 0.25 g
  - name: Part load, hogging    # empty tanks amidships, at the deepest draught
    still_water_moment: [[0, 0], [52, 750000], [120, 750000], [172, 0]]
    wave_moment: hogging
    draught: 11.3
    wave_head: 4.5

  # Fuel oil at 65 degC in No. 3 alone. The steel's temperatures follow from these.
  - name: Hot cargo, sagging
    still_water_moment: [[0, 0], [52, -300000], [120, -300000], [172, 0]]
    wave_moment: sagging
    draught: 10
    fills:
      Cargo: {density: 0.98, level: 17}
    temperature:
      surroundings: {air: 10, sea: 8, contents: {Cargo: 65}}
      along: {holds: [No. 3]}

  # In harbour: one side loaded, and the sun on the deck and the port side.
  - name: Harbour, sun
    dynamic: false
    still_water_moment: [[0, 0], [52, -900000], [120, -900000], [172, 0]]
    draught: 8
    fills:
      Cargo port: {density: 1.025}
      Ballast starboard: {density: 1.025}
    temperature:
      surroundings:
        air: 35
        sea: 25
        sun: {elevation: 60, bearing: port}
        contents: {Cargo port: 30, Ballast starboard: 25}
