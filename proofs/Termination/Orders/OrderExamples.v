(* The two orders on small cases of each feature, and on some too large for a naive check. *)
From Hrscert Require Import InterpretationOrder PathOrder.
Import Named.

Definition a := Sort 1.
Definition b := Sort 2.

Definition o := symbol 0 a.
Definition s := symbol 1 (a ~> a).
Definition t := symbol 2 (a ~> a).
Definition add := symbol 3 (a ~> a ~> a).
Definition mul := symbol 4 (a ~> a ~> a).
Definition sup := symbol 5 (a ~> a ~> a).
Definition at_ := symbol 6 ((a ~> a) ~> a ~> a).
Definition third := symbol 7 (((a ~> a) ~> a) ~> a).
Definition hide := symbol 8 (a ~> b).
Definition show := symbol 9 (b ~> a).

Definition X := variable 0 a.
Definition Y := variable 1 a.
Definition F := variable 2 (a ~> a).
Definition G := variable 3 ((a ~> a) ~> a).

Definition x1 := Argument 1 [].
Definition x2 := Argument 2 [].
Definition iterate n (f : expression -> expression) := Nat.iter n f.

Definition answers (O : option ordering) rules := option_map (fun O => map (orient O) rules) O.

Definition interpreted flat (I : list (expression * formula)) :=
  answers (interpretation_order flat (map (fun '(f, e) => (to_term f, e)) I)).

Definition by_path (I : list (expression * path_entry)) :=
  answers (path_order (map (fun '(f, e) => (to_term f, e)) I)).

(** * Interpretations *)

Definition arithmetic :=
  [(o, Number 0); (s, Sum [x1; Number 1]); (add, Sum [x1; x2]); (sup, Max [x1; x2]);
   (at_, Argument 1 [x2])].

Example products : interpreted [] ((mul, Product [x1; x2]) :: arithmetic)
  [mul (s X) Y ⇒ add (mul Y X) Y; mul (s X) (s (F X)) ⇒ mul X (F o); mul X Y ⇒ X]
  = Some [Weak; Strict; Neither].
Proof. now vm_compute. Qed.

Example subtraction : interpreted [] ((t, Subtract x1 1) :: arithmetic)
  [t (s X) ⇒ X; s (t X) ⇒ X; t X ⇒ X; s (F X) ⇒ F (t X)] = Some [Weak; Weak; Neither; Strict].
Proof. now vm_compute. Qed.

(* The maximum is put for both copies of x before they are added, as the format says. *)
Example maximum_in_function : interpreted [] arithmetic
  [at_ (λ x : a, add x x) (sup X Y) ⇒ add X Y] = Some [Weak].
Proof. now vm_compute. Qed.

Example third_order : interpreted [] ((third, Argument 1 [Sum [x2; Number 1]]) :: arithmetic)
  [third (λ f : a ~> a, G (λ x : a, f x)) ⇒ G (λ x : a, x);
   G (λ x : a, x) ⇒ third (λ f : a ~> a, G (λ x : a, f x));
   third (λ f : a ~> a, f (f X)) ⇒ s X]
  = Some [Weak; Neither; Strict].
Proof. now vm_compute. Qed.

(* t has no entry, and needs none below a symbol whose sort is flat. *)
Example flat_sort : interpreted [b] ((show, x1) :: arithmetic)
  [o ⇒ show (hide (t X)); hide X ⇒ hide (s X); t X ⇒ X] = Some [Weak; Weak; Neither].
Proof. now vm_compute. Qed.

(* F X must not be paid for by F (X + Y), which alone covers F Y. *)
Example sharing_out : interpreted [] arithmetic
  [add (F (add X Y)) (F (s X)) ⇒ add (F X) (F Y); add (F (add X Y)) (F o) ⇒ add (F X) (F Y)]
  = Some [Weak; Neither].
Proof. now vm_compute. Qed.

Definition calls ns := fold_right (fun n => add (F (iterate n s X))) o ns.

Example many_calls : interpreted [] arithmetic
  [calls (seq 1 30) ⇒ calls (rev (seq 0 30)); calls (rev (seq 1 30)) ⇒ calls (seq 0 30);
   calls (seq 0 30) ⇒ calls (seq 1 30); iterate 30 F (s X) ⇒ iterate 30 F X]
  = Some [Weak; Weak; Neither; Weak].
Proof. now vm_compute. Qed.

Example large_numbers : interpreted [] ((t, Sum [x1; x1; Number (2 ^ 53)]) :: arithmetic)
  [at_ (λ x : a, iterate 60 t x) (F X) ⇒ iterate 59 t (F o)] = Some [Strict].
Proof. now vm_compute. Qed.

Example refused_interpretations : map (fun '(flat, entries) => interpreted flat entries [])
  [([], [(s, x2)]); ([], [(at_, x1)]); ([], [(s, Sum [])]); ([], [(s, x1); (s, x1)]);
   ([], [(s, Product [x1]); (t, Subtract x1 1)]); ([marked_sort], []); ([b; b], [])]
  = repeat None 7.
Proof. now vm_compute. Qed.

(** * The path order *)

Definition plain :=
  [(o, PathEntry (Number 0) 0 [] false); (s, PathEntry x1 0 [1] false);
   (t, PathEntry x1 0 [1] true); (add, PathEntry (Max [x1; x2]) 1 [1; 2] false)].

Example ackermann : by_path plain
  [add (s X) (s Y) ⇒ add X (add (s X) Y); add o Y ⇒ s Y; add X (s Y) ⇒ add (s X) Y]
  = Some [Strict; Strict; Neither].
Proof. now vm_compute. Qed.

Example collapsing : by_path plain [s X ⇒ t (s (t X)); s (F X) ⇒ F X; F (s X) ⇒ F X]
  = Some [Weak; Strict; Neither].
Proof. now vm_compute. Qed.

Example values_first : by_path ((mul, PathEntry (Sum [x1; Number 1]) 0 [] false) :: plain)
  [mul X Y ⇒ add X X; add X X ⇒ mul X Y] = Some [Strict; Neither].
Proof. now vm_compute. Qed.

Example long_ties : by_path plain
  [iterate 30 s (F X) ⇒ iterate 30 s (F (t X)); iterate 30 s (s X) ⇒ iterate 30 s X]
  = Some [Neither; Strict].
Proof. now vm_compute. Qed.

Example refused_entries : map (fun entry => by_path [entry] [])
  [(s, PathEntry (Number 0) 0 [1] false); (s, PathEntry (Sum [x1; Number 1]) 0 [1] true);
   (s, PathEntry x1 0 [] true); (s, PathEntry x1 0 [1; 1] false); (s, PathEntry x1 0 [2] false);
   (at_, PathEntry (Argument 1 [x2]) 0 [1] false)]
  = repeat None 6.
Proof. now vm_compute. Qed.
