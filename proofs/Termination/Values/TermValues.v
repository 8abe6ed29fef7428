(* The value ⟦t⟧ of a term, if each symbol has a formula, and comparing the values of two terms. *)
From Hrscert Require Export Comparing Meaning.

(* The type of a head with arguments. *)
Fixpoint spine_type Γ s :=
  match s with
  | Head h => head_type Γ h | Lam _ _ => None | App s _ => option_map target (spine_type Γ s)
  end.

(* e, which stands for s, with its sort if s is a body. *)
Definition sorted Γ s e := match spine_type Γ s with Some (Sort ι) => At ι e | _ => e end.

Section TermValues.
  Context {flat : flatness}.
  Variable formula_of : nat -> type -> formula.

  (** * Valuations *)

  Definition valuation Γ E :=
    well_typed Γ E /\ forall f σ, E (Fun f σ) = symbol_value σ (formula_of f σ).

  Lemma valuation_push Γ E σ a : type_of a = σ -> valuation Γ E -> valuation (σ :: Γ) (push a E).
  Proof. intros A [F S]. split; auto using well_typed_push. Qed.

  Lemma valuation_after Γ δ Δ E : substitutes Γ δ Δ -> valuation Δ E -> valuation Γ (after δ E).
  Proof.
    intros D [F S]. split; [eauto using well_typed_after|]. intros f σ. unfold after.
    rewrite (proj2 D). apply S.
  Qed.

  (* Each variable has the value that `pick` has for its type. *)
  Definition uniform (pick : type -> value) Γ : environment := fun h =>
    match h with
    | Fun f σ => symbol_value σ (formula_of f σ)
    | Free x => pick (var_type x)
    | Bound i => pick (nth i Γ (Sort 0))
    end.

  Lemma valuation_uniform pick Γ : (forall σ, type_of (pick σ) = σ) -> valuation Γ (uniform pick Γ).
  Proof.
    intros Pick. split; auto. intros [] τ T; simpl in *; [inv T; apply abstract_type|now inv T|].
    rewrite Pick. now apply nth_error_nth.
  Qed.

  (** * Bodies *)

  Lemma takes_suit Γ E σ ss ι :
    takes Γ σ ss (Sort ι) -> well_typed Γ E -> suit σ (map (eval E) ss) /\ result_sort σ = ι.
  Proof.
    unfold suit. intros T F. remember (Sort ι) as τ eqn:S.
    induction T as [|σ τ υ s ss A _ IH]; subst; simpl; auto.
    destruct IH as [-> ->]; auto. now rewrite (eval_type _ _ _ A).
  Qed.

  Lemma eval_symbol Γ E f σ ss ι : typed Γ (apps (Fun f σ) ss) (Sort ι) -> valuation Γ E ->
    eval E (apps (Fun f σ) ss) ≈ number ι (meaning (map (eval E) ss) (formula_of f σ)).
  Proof.
    intros (τ & [= <-]%infer_iff & T)%typed_apps [F S].
    destruct (takes_suit _ _ _ _ _ T F) as [Suit <-]. rewrite eval_apps. simpl. rewrite S.
    now apply (abstract_apply_all σ _ _ (meaning_monotone _)).
  Qed.

  Definition regarded h k := match h with Fun f σ => uses k (formula_of f σ) | _ => true end.

  (* Two bodies with one head have arguments of the same types. *)
  Lemma arguments_alike Γ (h : head) ss ts ι :
    long Γ (apps h ss) (Sort ι) -> long Γ (apps h ts) (Sort ι) ->
    Forall2 (fun s t => exists σ, long Γ s σ /\ long Γ t σ) ss ts.
  Proof.
    intros S T. pose proof (fun s => long_argument _ _ _ _ s S) as Ss.
    pose proof (fun t => long_argument _ _ _ _ t T) as Ts.
    apply long_typed, typed_apps in S as (σ & Hs & S), T as (τ & Ht & T).
    rewrite (typed_unique _ _ _ _ Ht Hs) in T. clear Hs Ht. revert σ ts S T Ts.
    induction ss as [|s ss IH]; intros σ ts S T Ts; inv S; inv T; constructor.
    - destruct (Ss s (in_eq _ _)), (Ts _ (in_eq _ _)). eauto using long_retype.
    - eapply IH; eauto using in_cons.
  Qed.

  Lemma eval_apps_le Γ E (h : head) ss ts ι : valuation Γ E ->
    long Γ (apps h ss) (Sort ι) -> long Γ (apps h ts) (Sort ι) ->
    (forall i s t σ, regarded h i = true -> nth_error ss i = Some s -> nth_error ts i = Some t ->
      long Γ s σ -> long Γ t σ -> eval E t ⊑ eval E s) ->
    eval E (apps h ts) ⊑ eval E (apps h ss).
  Proof.
    intros V S T L. pose proof (arguments_alike _ _ _ _ _ S T) as Alike.
    assert (Grow : grow_at (regarded h) (map (eval E) ts) (map (eval E) ss)).
    { clear S T. split; [clear L; induction Alike; simpl; auto|]. revert L. generalize (regarded h).
      induction Alike as [|s t ss ts (σ & ? & ?) _ IH]; intros counts L [|k] x y; try easy.
      - intros C [= <-] [= <-]. now apply (L 0 s t σ).
      - apply (IH (fun k => counts (S k))). intros i. apply (L (S i)). }
    destruct h; [rewrite !eval_symbol by eauto; eapply number_monotone, meaning_le, Grow; auto|..].
    all: rewrite !eval_apps; apply apply_all_le; auto using grow_everywhere.
  Qed.

  (** * Comparing *)

  Fixpoint express Γ s :=
    sorted Γ s match s with
    | Head (Fun f σ) => symbol_expr σ (formula_of f σ)
    | Head h => Unknown h
    | Lam σ b => Lambda σ (express (σ :: Γ) b)
    | App s t => Apply (express Γ s) (express Γ t)
    end.

  Lemma spine_type_sound Γ E s : well_typed Γ E ->
    forall σ, spine_type Γ s = Some σ -> type_of (eval E s) = σ.
  Proof.
    intros F. induction s as [| |s IH t _]; simpl; auto; [easy|].
    destruct spine_type; intros τ [= <-]. now erewrite apply_type, IH.
  Qed.

  Lemma denote_sorted Γ E s e :
    well_typed Γ E -> denote E e ≈ eval E s -> denote E (sorted Γ s e) ≈ eval E s.
  Proof.
    intros F Same. unfold sorted. destruct spine_type as [[ι|]|] eqn:T; auto. simpl.
    rewrite Same. eauto using number_amount, spine_type_sound.
  Qed.

  Theorem denote_express s : forall Γ E, valuation Γ E -> denote E (express Γ s) ≈ eval E s.
  Proof.
    induction s as [h| |]; intros Γ E V; apply denote_sorted; try apply V; simpl.
    - destruct h; auto. rewrite (proj2 V). apply denote_symbol_expr.
    - apply lambda_eq. auto using valuation_push.
    - apply apply_proper; auto.
  Qed.

  Definition compare_terms s t := compare_exprs (express [] s) (express [] t).

  Theorem compare_terms_sound E s t :
    valuation [] E -> says (compare_terms s t) (amount (eval E s)) (amount (eval E t)).
  Proof. intros V. rewrite <- !(denote_express _ _ _ V). apply compare_exprs_sound. Qed.

  Corollary compare_instances Γ δ E s t σ τ :
    typed [] s σ -> typed [] t τ -> substitutes [] δ Γ -> valuation Γ E ->
    says (compare_terms s t)
      (amount (eval E (nf Γ (subst δ s)))) (amount (eval E (nf Γ (subst δ t)))).
  Proof.
    intros S T D V. rewrite !eval_instance by (eauto; apply V).
    eauto using compare_terms_sound, valuation_after.
  Qed.
End TermValues.
