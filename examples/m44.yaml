# The Moon is too near M44 on these nights, so this request fails the check.
name: M44
proposal: YOUR-PROPOSAL
ipp_value: 1
observation_type: NORMAL
operator: SINGLE
requests:
  - location: { telescope_class: 1m0 }
    windows: [{ start: 2027-02-18, end: 2027-02-20 }]
    configurations:
      - type: EXPOSE
        instrument_type: 1M0-SCICAM-SINISTRO
        target: { type: ICRS, name: M44, ra: "08:40:24", dec: "+19:40:00" }
        constraints: { max_airmass: 1.6, min_lunar_distance: 30 }
        acquisition_config: { mode: "OFF" }
        guiding_config: { mode: "ON" }
        instrument_configs:
          - { exposure_time: 300, exposure_count: 1, optical_elements: { filter: rp } }
