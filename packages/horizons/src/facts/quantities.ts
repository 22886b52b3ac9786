/**
 * Each quantity of an observer table: its number, and its columns by our name and Horizons's label.
 * Labels that vary with the options, such as those of coordinates, are given in a reduced form.
 */
export const QUANTITIES = {
  astrometric: [1, { raDeg: "RA", decDeg: "DEC" }],
  apparent: [2, { apparentRaDeg: "RA apparent", apparentDecDeg: "DEC apparent" }],
  apparentRates: [3, { raRateArcsecH: "dRA*cosD", decRateArcsecH: "d(DEC)/dt" }],
  horizontal: [4, { azimuthDeg: "AZ", altitudeDeg: "EL" }],
  horizontalRates: [5, { azimuthRateArcsecMin: "dAZ*cosE", altitudeRateArcsecMin: "d(ELV)/dt" }],
  satelliteOffset: [6, { offsetXArcsec: "X", offsetYArcsec: "Y", offsetAngleDeg: "SatPANG" }],
  siderealTime: [7, { siderealTimeH: "L_Ap_Sid_Time" }],
  airmass: [8, { airmass: "a-mass", extinctionMag: "mag_ex" }],
  magnitude: [
    9,
    { apparentMag: "APmag", surfaceMagArcsec2: "S-brt", totalMag: "T-mag", nuclearMag: "N-mag" },
  ],
  illuminated: [10, { illuminatedPercent: "Illu%" }],
  illuminationDefect: [11, { defectArcsec: "Def_illu" }],
  primarySeparation: [12, { primarySeparationArcsec: "ang-sep" }],
  diameter: [13, { diameterArcsec: "Ang-diam" }],
  subObserver: [14, { subObserverLonDeg: "ObsSub-LON", subObserverLatDeg: "ObsSub-LAT" }],
  subSolar: [15, { subSolarLonDeg: "SunSub-LON", subSolarLatDeg: "SunSub-LAT" }],
  subSolarAngle: [16, { subSolarAngleDeg: "SN.ang", subSolarDistanceArcsec: "SN.dist" }],
  poleAngle: [17, { poleAngleDeg: "NP.ang", poleDistanceArcsec: "NP.dist" }],
  heliocentricEcliptic: [18, { heliocentricLonDeg: "hEcl-Lon", heliocentricLatDeg: "hEcl-Lat" }],
  sunRange: [19, { sunRangeAu: "r", sunRangeKm: "r km", sunRangeRateKmS: "rdot" }],
  range: [20, { rangeAu: "delta", rangeKm: "delta km", rangeRateKmS: "deldot" }],
  lightTime: [21, { lightTimeMin: "1-way_down_LT" }],
  speeds: [22, { heliocentricSpeedKmS: "VmagSn", relativeSpeedKmS: "VmagOb" }],
  elongation: [23, { elongationDeg: "S-O-T" }],
  phaseAngle: [24, { phaseAngleDeg: "S-T-O" }],
  moonAngle: [
    25,
    {
      moonSeparationDeg: "T-O-M",
      moonIlluminatedPercent: "MN_Illu%",
      interfererSeparationDeg: "T-O-I",
      interfererIlluminatedPercent: "IB_Illu%",
    },
  ],
  primaryAngle: [26, { primaryAngleDeg: "O-P-T" }],
  tailAngles: [27, { antiSunAngleDeg: "PsAng", antiVelocityAngleDeg: "PsAMV" }],
  orbitPlaneAngle: [28, { orbitPlaneAngleDeg: "PlAng" }],
  constellation: [29, {}],
  deltaT: [30, { tdbMinusUtS: "TDB-UT" }],
  observerEcliptic: [31, { eclipticLonDeg: "ObsEcLon", eclipticLatDeg: "ObsEcLat" }],
  pole: [32, { poleRaDeg: "N.Pole-RA", poleDecDeg: "N.Pole-DC" }],
  galactic: [33, { galacticLonDeg: "GlxLon", galacticLatDeg: "GlxLat" }],
  solarTime: [34, { solarTimeH: "L_Ap_SOL_Time" }],
  siteLightTime: [35, { siteLightTimeMin: "399_ins_LT" }],
  raDecUncertainty: [36, { ra3SigmaArcsec: "RA_3sigma", dec3SigmaArcsec: "DEC_3sigma" }],
  errorEllipse: [
    37,
    {
      ellipseMajorArcsec: "SMAA_3sig",
      ellipseMinorArcsec: "SMIA_3sig",
      ellipseAngleDeg: "Theta",
      ellipseAreaArcsec2: "Area_3sig",
    },
  ],
  positionUncertainty: [38, { position3SigmaArcsec: "POS_3sigma" }],
  rangeUncertainty: [39, { range3SigmaKm: "RNG_3sigma", rangeRate3SigmaKmS: "RNGRT_3sig" }],
  radarUncertainty: [
    40,
    { sBand3SigmaHz: "DOP_S_3sig", xBand3SigmaHz: "DOP_X_3sig", delay3SigmaS: "RT_delay_3sig" },
  ],
  trueAnomaly: [41, { trueAnomalyDeg: "Tru_Anom" }],
  hourAngle: [42, { hourAngleH: "L_Ap_Hour_Ang" }],
  phaseBisector: [
    43,
    { truePhaseAngleDeg: "phi", bisectorLonDeg: "PAB-LON", bisectorLatDeg: "PAB-LAT" },
  ],
  season: [44, { solarLongitudeDeg: "App_Lon_Sun" }],
  inertialApparent: [45, { inertialRaDeg: "RA inertial", inertialDecDeg: "DEC inertial" }],
  inertialRates: [
    46,
    { inertialRaRateArcsecH: "I_dRA*cosD", inertialDecRateArcsecH: "I_d(DEC)/dt" },
  ],
  skyMotion: [
    47,
    { rateArcsecMin: "Sky_motion", motionAngleDeg: "Sky_mot_PA", pathAngleDeg: "RelVel-ANG" },
  ],
  skyBrightness: [48, { skyMagArcsec2: "Lun_Sky_Brt", skySnr: "sky_SNR" }],
  dut1: [49, { ut1MinusUtcS: "UT1-UTC" }],
} as const;

/** Something that an observer table can show, in one or more columns. */
export type Quantity = keyof typeof QUANTITIES;

export const QUANTITY_NAMES = Object.keys(QUANTITIES) as Quantity[];
