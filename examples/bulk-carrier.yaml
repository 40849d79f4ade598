# A single-skin bulk carrier of about 56,000 t deadweight, cut through a hatch.
# The scantlings are illustrative, and are those of no real ship.
format: 1
ship:
  name: Bulk carrier
  revision: A
  length: 183
  breadth: 32.2
  depth: 18
  draught: 12.8
  block_coefficient: 0.85

criteria: [core, iacs]

sections:
  - name: Midship
    x: 91.5
    symmetric: true            # the port half is drawn
    web_frame_spacing: 2100
    material: AH32
    panels:
      - name: Bottom
        role: bottom
        path: [[0, 0], [14.4, 0]]
        strakes: [{width: 1100, thickness: 18}, {thickness: 17}]
        corrosion: 3
        stiffeners:
          - {profile: HP 260x11, first: 750, spacing: 750, count: 3}
          - {profile: HP 260x11, first: 3750, spacing: 750, count: 5}
          - {profile: HP 260x11, first: 8250, spacing: 750, count: 5}
          - {profile: HP 260x11, at: [12600, 13200, 13800, 14350]}
      - name: Bilge
        role: bilge
        path: [[14.4, 0], [16.1, 1.7]]
        radius: 1.7
        thickness: 16
        corrosion: 3
      - name: Lower side
        role: side
        path: [[16.1, 1.7], [16.1, 5.9]]
        thickness: 15.5
        corrosion: 3
        stiffeners:
          - {profile: HP 260x11, first: 50, spacing: 692, count: 6}
      - name: Side               # between the tanks, on frames
        role: side
        path: [[16.1, 5.9], [16.1, 12.6]]
        thickness: 20.5
        corrosion: 3
        frames: {spacing: 700}
      - name: Upper side
        role: side
        path: [[16.1, 12.6], [16.1, 18]]
        strakes: [{width: 2400, thickness: 16}, {thickness: 19, material: AH36}]
        corrosion: 3.5
        stiffeners:
          - {profile: HP 220x11, first: 675, spacing: 675, count: 7}
      - name: Deck
        role: deck
        path: [[16.1, 18], [9, 18.5]]
        thickness: 23
        material: AH36
        corrosion: 4
        stiffeners:
          - {profile: HP 260x12, first: 712, spacing: 712, count: 9}
      - name: Hatch side girder
        role: girder
        path: [[9, 17.2], [9, 18.5]]
        thickness: 19
        material: AH36
        corrosion: 4
        stiffeners:
          - {profile: HP 220x11, at: [650], toward: outboard}
      - name: Hatch coaming      # it stops at each hatch end, so it adds nothing to the girder
        role: coaming
        path: [[9, 18.5], [9, 20]]
        thickness: 13
        material: A
        corrosion: 2.5
        effective: 0
        stiffeners:
          - {profile: HP 180x9, at: [750], toward: outboard}
          - {profile: L 250x90x12x16, at: [1500], toward: outboard}
      - name: Topside
        role: topside
        path: [[16.1, 12.6], [9, 17.2]]
        strakes: [{width: 3900, thickness: 16}, {thickness: 18}]
        corrosion: 3.5
        stiffeners:
          - {profile: HP 240x11, first: 705, spacing: 705, count: 11}
      - name: Hopper
        role: hopper
        path: [[12, 1.8], [16.1, 5.9]]
        strakes: [{width: 2900, thickness: 21}, {thickness: 18.5}]
        corrosion: 5
        stiffeners:
          - {profile: HP 260x11, first: 725, spacing: 725, count: 7, corrosion: 3}
      - name: Inner bottom
        role: inner-bottom
        path: [[0, 1.8], [12, 1.8]]
        thickness: 22.5
        corrosion: 5.5           # worn by grabs
        stiffeners:
          - {profile: HP 280x11, first: 750, spacing: 750, count: 3, corrosion: 3}
          - {profile: HP 280x11, first: 3750, spacing: 750, count: 5, corrosion: 3}
          - {profile: HP 280x11, first: 8250, spacing: 750, count: 5, corrosion: 3}
      - name: Centre girder
        role: girder
        path: [[0, 0], [0, 1.8]]
        thickness: 14
        corrosion: 3
        stiffeners: &girder_stiffeners
          - {profile: HP 160x9, at: [600, 1200], toward: outboard}
      - name: Inner girder
        role: girder
        path: [[3, 0], [3, 1.8]]
        thickness: 13.5
        corrosion: 3
        stiffeners: *girder_stiffeners
      - name: Middle girder
        role: girder
        path: [[7.5, 0], [7.5, 1.8]]
        thickness: 13.5
        corrosion: 3
        stiffeners: *girder_stiffeners
      - name: Hopper girder
        role: girder
        path: [[12, 0], [12, 1.8]]
        thickness: 14
        corrosion: 3
        stiffeners: *girder_stiffeners

    compartments:
      # The hatch leaves the hold open, so it is given by its outline and not by a point.
      - name: Hold
        outline: [[0, 1.8], [12, 1.8], [16.1, 5.9], [16.1, 12.6], [9, 17.2], [9, 20], [0, 20]]
      - {name: Double bottom, at: [[1.5, 1], [5, 1], [10, 1], [14, 2]]}   # with the hopper tank
      - {name: Topside tank, at: [14, 16]}

load_cases:
  # At sea: the wave loads of UR S11, on a wave crest or in a trough.
  - name: Ballast, hogging
    still_water_moment: [[0, 0], [55, 1300000], [128, 1300000], [183, 0]]
    wave_moment: hogging
    still_water_shear: 22000
    wave_shear: positive
    draught: 6.5
    wave_head: 4
    fills:
      # A trunk joins the two tanks, so both are pressed up to the air pipe on deck.
      Double bottom: {density: 1.025, level: 19.2}
      Topside tank: {density: 1.025, air_pipe_head: 0.76}
  - name: Heavy ballast, sagging
    still_water_moment: [[0, 0], [55, -900000], [128, -900000], [183, 0]]
    wave_moment: sagging
    still_water_shear: -30000
    wave_shear: negative
    draught: 8.5
    wave_head: -3
    fills:
      Hold: {density: 1.025}
    vertical_acceleration: 0.25 g
  - name: Ore, loaded hold
    still_water_moment: [[0, 0], [55, -800000], [128, -800000], [183, 0]]
    wave_moment: sagging
    still_water_shear: -38000
    wave_shear: negative
    draught: 12.8
    wave_head: -3
    fills:
      Hold: {density: 3, level: 8.5, angle_of_repose: 35}
    vertical_acceleration: 0.25 g
  - name: Ore, empty hold
    still_water_moment: [[0, 0], [55, 1100000], [128, 1100000], [183, 0]]
    wave_moment: hogging
    still_water_shear: 38000
    wave_shear: positive
    draught: 12.8
    wave_head: 4.5

  # In harbour, with the sun on the deck and the starboard side.
  - name: Harbour, sun
    dynamic: false
    still_water_moment: [[0, 0], [55, -1100000], [128, -1100000], [183, 0]]
    draught: 9
    temperature:
      surroundings: {air: 35, sea: 25, sun: {elevation: 55, bearing: starboard}}
