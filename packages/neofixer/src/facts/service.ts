export const SERVICE = "neofixer";
