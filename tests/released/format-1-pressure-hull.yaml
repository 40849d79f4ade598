# The pressure hull of a 380 m submersible: three ring-framed compartments.
#
#   hullcheck check pressure-hull.yaml -o report.pdf
#
# A cylinder's `pressure` is the nominal diving pressure, at 10.1 kPa a metre of depth.
# ring-stiffened-shell raises it to the test and collapse pressures itself.
format: 1
ship:
  name: Survey submersible
  revision: A

criteria: [core, pressure-hull]
settings:
  # The paper's limits are meant for the collapse pressure, which here is twice the nominal.
  stiffener-tilt: {permissible: 0.5}
  # The boat works in water deeper than it can dive, for which the rule asks at least 2.
  ring-stiffened-shell: {collapse_ratio: 2}

materials:
  HY-80: {yield: 80 ksi, modulus: 206 GPa}

cylinders:
  - name: Crew compartment
    radius: 1.6 m             # to the middle of the shell
    thickness: 24 mm
    corrosion: 1 mm
    length: 6.3 m             # between bulkheads, plus 0.4 of the depth of a dished end
    frame_spacing: 450 mm
    material: HY-80
    out_of_roundness: 8 mm    # 0.5 % of the radius, which is also the default
    frame:
      profile: T 160x13+100x20
      side: inside
      tilt: 2 deg             # the building tolerance; the results give tilt_limit beside it
    loads: &dives
      - {name: Survey depth 200 m, pressure: 2020 kPa}
      - {name: Nominal depth 380 m, pressure: 3838 kPa}

  # The frames stand outside, in the ballast tanks, to leave room for the batteries.
  - name: Battery compartment
    radius: 1.25 m
    thickness: 20 mm
    corrosion: 1 mm
    length: 3.6 m
    frame_spacing: 400 mm
    material: HY-80
    frame: {profile: T 110x12+100x16, side: outside, tilt: 2 deg}
    loads: *dives

  - name: Motor room
    radius: 0.8 m
    thickness: 14 mm
    corrosion: 1 mm
    length: 2.1 m
    frame_spacing: 300 mm
    material: HY-80
    frame: {profile: FB 100x16, side: inside, tilt: 2 deg}
    loads: *dives
