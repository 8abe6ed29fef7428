(* All that a file of `hrscert explain --format coq` needs. *)
From Hrscert Require Export CheckPeaks CheckDifferences.
Export Named.

(* A derivation may have thousands of steps. *)
#[export] Set Warnings "-abstract-large-number".

(* Runs a Boolean checker. *)
Ltac by_computation := vm_compute; first [reflexivity | fail 1 "The checker refuses this claim"].
