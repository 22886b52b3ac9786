const pairs = (text: string): Map<string, string> =>
  new Map(text.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

/** Column 15 of the 80-column format, by ADES's `mode`. */
export const TYPES = pairs(
  "CCD=C ccd=c CMO=B TDI=C VID=n PHO=P ENC=e PMT=H MIC=M MER=T OCC=E OFF=O NOR=N",
);

/** Column 72, by ADES's `astCat`. */
export const CATALOGUES =
  pairs(`USNOA1=a USNOSA1=b USNOA2=c USNOSA2=d UCAC1=e Tyc1=f Tyc2=g GSC1.0=h
  GSC1.1=i GSC1.2=j GSC2.2=k ACT=l GSCACT=m SDSS8=n USNOB1=o PPM=p UCAC4=q UCAC2=r USNOB2=s PPMXL=t
  UCAC3=u NOMAD=v CMC14=w Hip2=x Hip1=y GSC=z AC=A SAO1984=B SAO=C AGK3=D FK4=E ACRS=F LickGas=G Ida93=H
  Perth70=I COSMOS=J Yale=K 2MASS=L GSC2.3=M SDSS7=N SSTRC1=O MPOSC3=P CMC15=Q SSTRC4=R URAT1=S URAT2=T
  Gaia1=U Gaia2=V Gaia3=W Gaia3E=X UCAC5=Y ATLAS2=Z IHW=0 PS1_DR1=1 PS1_DR2=2 Gaia_Int=3 GZ=4 UBSC=5
  Gaia_2016=6`);
