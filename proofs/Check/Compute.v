(* Functions that the Boolean checkers share: equality, s↓β, s↕ and positions. *)
From Hrscert Require Export Eta Equality.
Open Scope lazy_bool_scope.

(* &&& is lazy, so that no ill-typed term is ever normalised. *)
Lemma both (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. now destruct a. Qed.

Definition holds {A} (o : option A) (test : A -> bool) :=
  match o with Some a => test a | None => false end.

Lemma holds_iff {A} (o : option A) test :
  holds o test = true <-> exists a, o = Some a /\ test a = true.
Proof. destruct o; simpl; split; eauto; try easy; now intros (? & [=] & ?); subst. Qed.

Notation "'do' x <- o ; rest" := (match o with Some x => rest | None => None end)
  (at level 200, x pattern, o at level 100, right associativity).

Lemma forallb_sound {A} (test : A -> bool) (P : A -> Prop) l :
  (forall a, test a = true -> P a) -> forallb test l = true -> Forall P l.
Proof. rewrite forallb_forall, Forall_forall. auto. Qed.

Definition same s t := if term_eq_dec s t then true else false.

Lemma same_iff s t : same s t = true <-> s = t.
Proof. unfold same. now destruct term_eq_dec. Qed.

Definition typedb Γ s σ := holds (infer Γ s) (fun τ => if type_eq_dec τ σ then true else false).

Lemma typedb_sound Γ s σ : typedb Γ s σ = true -> typed Γ s σ.
Proof. intros (τ & T%infer_iff & E)%holds_iff. destruct type_eq_dec; now subst. Qed.

(** * Normal forms *)

(* Up to 2^n complete developments. *)
Fixpoint reduce n s :=
  if normalb s then s else match n with 0 => develop s | S n => reduce n (reduce n s) end.

Lemma reduce_star n : forall s, star beta s (reduce n s).
Proof. induction n; intros s; simpl; destruct normalb; eauto using star_develop, rt_trans. Qed.

Definition find_nf s := let t := reduce 32 s in if normalb t then Some t else None.

Lemma find_nf_sound s t : find_nf s = Some t -> beta_nf s t.
Proof.
  unfold find_nf. generalize (reduce_star 32 s). generalize (reduce 32 s). intros u B.
  destruct normalb eqn:N; intros [= <-]. split; auto. now apply normalb_iff.
Qed.

Definition find_long_form Γ s σ := if typedb Γ s σ then find_nf (expand Γ s) else None.

Lemma find_long_form_sound Γ s σ u : find_long_form Γ s σ = Some u -> long_form Γ s u σ.
Proof.
  unfold find_long_form. destruct typedb eqn:T; [|easy].
  auto using long_form_by_nf, typedb_sound, find_nf_sound.
Qed.

(** * Positions *)

(* A context and the term in its hole. *)
Definition place := (context * term)%type.
Definition whole (p : place) := plug (fst p) (snd p).
Definition within C (p : place) : place := (compose C (fst p), snd p).

Lemma whole_within C p : whole (within C p) = plug C (whole p).
Proof. apply plug_compose. Qed.

(* The prefix of s that lacks its last n arguments. *)
Fixpoint prefix n s : place :=
  match n, s with S n, App s t => within (InLeft Hole t) (prefix n s) | _, _ => (Hole, s) end.

Lemma whole_prefix n : forall s, whole (prefix n s) = s.
Proof. induction n; intros []; auto. cbn [prefix]. now rewrite whole_within, IHn. Qed.

(* The prefix of s that has k arguments. *)
Definition with_arguments k s := prefix (length (arguments s) - k) s.

(* As in a certificate: the body is 1, the i-th argument i, and an abstraction at the head 0. *)
Definition child i s : option place :=
  if negb (is_lam s) &&& (length (arguments s) <? i) then None else
  let p := with_arguments i s in
  match i, snd p with
  | 1, Lam σ b => Some (within (fst p) (InLam σ Hole, b))
  | 0, Lam _ _ => Some p
  | S _, App a b => Some (within (fst p) (InRight a Hole, b))
  | _, _ => None
  end.

Lemma whole_child i s p : child i s = Some p -> whole p = s.
Proof.
  unfold child. destruct (negb _ &&& (_ <? i)); [easy|].
  generalize (whole_prefix (length (arguments s) - i) s). fold (with_arguments i s).
  destruct (with_arguments i s) as [C u]. intros <-.
  destruct i as [|[]], u; intros [= <-]; now rewrite ?whole_within.
Qed.

Fixpoint locate path s : option place :=
  match path with
  | [] => Some (Hole, s)
  | i :: path => do p <- child i s; option_map (within (fst p)) (locate path (snd p))
  end.

Lemma whole_locate path : forall s p, locate path s = Some p -> whole p = s.
Proof.
  induction path; simpl; intros s p; [now intros [= <-]|].
  destruct child as [q|] eqn:Q; [|easy]. destruct locate eqn:L; intros [= <-].
  rewrite whole_within, (IHpath _ _ L). eapply whole_child, Q.
Qed.

(** * Witnesses *)

(* Terms for variables, by their numbers. *)
Definition bindings := list (nat * term).

(* An image that fails the test is left out, so what remains is right by construction. *)
Definition sieve (test : term -> type -> bool) (b : bindings) : substitution := fun x =>
  do entry <- find (fun entry => fst entry =? name x) b;
  if test (snd entry) (var_type x) then Some (snd entry) else None.

Lemma sieve_image test (P : term -> type -> Prop) b :
  (forall s σ, test s σ = true -> P s σ) -> image P (sieve test b).
Proof.
  intros H x t. unfold sieve. destruct find; [|easy]. destruct test eqn:E; intros [= <-]. auto.
Qed.

Fixpoint run {W} (step : W -> term -> option term) ws s :=
  match ws with [] => Some s | w :: ws => do t <- step w s; run step ws t end.

Lemma run_sound {W} (step : W -> term -> option term) (P : term -> Prop) (rel : relation term) :
  (forall w s t, P s -> step w s = Some t -> rel s t /\ P t) ->
  forall ws s t, P s -> run step ws s = Some t -> steps rel (length ws) s t.
Proof.
  intros H. induction ws as [|w ws IH]; simpl; intros s t Ps; [congruence|].
  destruct step as [u|] eqn:E; [|easy]. destruct (H _ _ _ Ps E). eauto.
Qed.

Lemma steps_impl (r r' : relation term) n t :
  (forall s t, r s t -> r' s t) -> forall s, steps r n s t -> steps r' n s t.
Proof. intros H. induction n; simpl; auto. intros s (u & ? & ?). eauto. Qed.

Lemma steps_plus r n t : forall s, steps r (S n) s t -> plus r s t.
Proof. induction n; intros s (u & H & I); [rewrite <- I|eapply t_trans]; eauto using t_step. Qed.
