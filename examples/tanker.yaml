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
    symmetric: true
    web_frame_spacing: 3000
    material: AH32
    panels:
      - name: Bottom
        role: bottom
        path: [[0, 0], [12, 0]]
        strakes: [{width: 1100, thickness: 19.5}, {thickness: 18.5}]
        corrosion: 3
        stiffeners:
          - {profile: T 350x12+120x18, first: 750, spacing: 750, count: 12}
          - {profile: T 350x12+120x18, at: [10500, 11250, 11950]}
      - name: Bilge
        role: bilge
        path: [[12, 0], [13.7, 1.7]]
        radius: 1.7
        thickness: 18
        corrosion: 3
      - name: Side
        role: side
        path: [[13.7, 1.7], [13.7, 17.2]]
        strakes:
          - {width: 4200, thickness: 17}
          - {width: 9300, thickness: 15.5}
          - {thickness: 17}
        corrosion: 3
        stiffeners:
          - {profile: T 325x12+120x16, first: 50, spacing: 690, count: 5}
          - {profile: HP 300x12, first: 4250, spacing: 750, count: 7}
          - {profile: HP 260x12, first: 10250, spacing: 750, count: 7}
      - name: Deck
        role: deck
        path: [[13.7, 17.2], [3, 17.8], [0, 17.8]]
        thickness: 18
        material: AH36
        corrosion: 4
        stiffeners:
          - {profile: HP 260x13, at: [670, 1335], corrosion: 3}
          - {profile: HP 260x13, first: 2730, spacing: 726, count: 11, corrosion: 3, tilt: 1}
          - {profile: HP 260x13, first: 10717, spacing: 750, count: 4, corrosion: 3, tilt: 1}
      - name: Inner bottom
        role: inner-bottom
        path: [[0, 2], [9.75, 2]]
        thickness: 19
        corrosion: 4
        stiffeners:
          - {profile: T 375x12+130x18, first: 750, spacing: 750, count: 12, corrosion: 3}
      - name: Hopper
        role: hopper
        path: [[9.75, 2], [11.7, 5.2]]
        thickness: 17.5
        corrosion: 3
        stiffeners:
          - {profile: T 350x12+120x18, first: 750, spacing: 750, count: 4}
      - name: Inner side
        role: inner-side
        path: [[11.7, 5.2], [11.7, 17.312]]
        strakes:
          - {width: 3200, thickness: 16.5}
          - {width: 6400, thickness: 15}
          - {thickness: 16.5}
        corrosion: 3
        stiffeners:
          - {profile: HP 320x12, first: 750, spacing: 750, count: 7}
          - {profile: HP 280x12, first: 6750, spacing: 760, count: 7}
      - name: Centre girder
        role: girder
        path: [[0, 0], [0, 2]]
        thickness: 16
        corrosion: 3
        stiffeners:
          - {profile: HP 180x11, at: [667, 1333], toward: outboard}
      - name: Side girder
        role: girder
        path: [[9.75, 0], [9.75, 2]]
        thickness: 15
        corrosion: 3
        stiffeners:
          - {profile: HP 180x11, at: [667, 1333], toward: outboard}
      - name: Lower stringer
        role: stringer
        path: [[11.7, 5.2], [13.7, 5.2]]
        thickness: 13
        corrosion: 3
        stiffeners:
          - {profile: HP 160x10, at: [667, 1333]}
      - name: Upper stringer
        role: stringer
        path: [[11.7, 11.2], [13.7, 11.2]]
        thickness: 13
        corrosion: 3
        stiffeners:
          - {profile: HP 160x10, at: [667, 1333]}
      - name: Centre bulkhead
        role: bulkhead
        path: [[0, 2], [0, 17.8]]
        strakes:
          - {width: 5500, thickness: 17}
          - {width: 7400, thickness: 14.5}
          - {thickness: 16.5}
        corrosion: 2.5
        stiffeners:
          - {profile: HP 340x12, first: 752, spacing: 752, count: 8, toward: outboard}
          - {profile: HP 280x12, first: 6768, spacing: 752, count: 12, toward: outboard}

load_cases:
  - name: Ballast, hogging
    still_water_moment: [[0, 0], [52, 650000], [120, 650000], [172, 0]]
    wave_moment: hogging
    still_water_shear: 9000
    wave_shear: positive
    draught: 7
    wave_head: 4
  - name: Full load, sagging
    still_water_moment: [[0, 0], [52, -480000], [120, -480000], [172, 0]]
    wave_moment: sagging
    still_water_shear: -12000
    wave_shear: negative
    draught: 11.3
    wave_head: -3
    pressures:
      Inner bottom: 160
      Hopper: [[2, 160], [17.8, 10]]
      Inner side: [[2, 160], [17.8, 10]]
  - name: Hot cargo, sagging
    still_water_moment: [[0, 0], [52, -400000], [120, -400000], [172, 0]]
    wave_moment: sagging
    draught: 11.3
    temperature:
      add: {Inner bottom: 40, Hopper: 40, Inner side: 40, Centre bulkhead: 45, Deck: 20}
